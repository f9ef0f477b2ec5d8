#!/usr/bin/env lua
--[==[ A stock of parts.
  Neither ]] nor ]=] ends this comment. ]==]
local Stock <const> = {}
Stock.__index = Stock

--[= a short comment, after all
local usage = [[
  stock[1] holds "bolts" -- and this is text]]
local nested = [=[ rows[keys[1]] ]=]

function Stock.new(...) --[[ parts ]] return setmetatable({ ... }, Stock) end

function Stock:weigh(scale)
  local total = 0x1.8p1 + 3e-2 + .5 + 0xFF
  for index, part in ipairs(self) do
    if part.weight == nil then goto next end
    total = total + part.weight // 1 * (scale or 1) ~ index << 2
    ::next::
  end
  return total
end

print('it\'s ' .. #usage .. "\u{1F680} 🚀 \z
       joined, and \
broken", nested)
