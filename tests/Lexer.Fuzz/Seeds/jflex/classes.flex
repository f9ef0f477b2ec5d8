/* a */
%%
%caseless
%eofval{
return E;
%eofval}
%%
[[a-z]--[aeiou]&&[^"x"]]{1,3} / \R { return new T(K.A); }
\s* [^] { throw e; }
