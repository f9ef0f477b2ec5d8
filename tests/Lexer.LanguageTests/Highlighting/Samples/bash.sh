#!/bin/bash
# Packs each folder that is named. 🚀
names=(if "two words" $'tab\t\'' plain#text) # not keywords
count=$(( 16#ff + (${#names[@]} << 2) ))

function describe {
  local kind=$(case $1 in
    *.@(tar|tgz)) echo archive ;;
    (done | '#') echo odd ;&
    *) echo "file ${1##*/}" ;;
  esac)
  echo "$kind: ${2:-"no $(basename "$PWD")"}" `date # now` \
    done \#1 $# 2>&1
}

for name in "${names[@]}"; do
  if [[ $name =~ ^(#|a)+$ && -n $name ]]; then continue; fi
  (( count++ )) || diff <(ls) - <<< "$name"
done

cat <<-FIRST - <<'SECOND' | sort # two bodies follow
	Hello, $USER: it's $(date +%A), and \$5 is due.
	FIRST
No $expansion `here`.
 SECOND
SECOND
