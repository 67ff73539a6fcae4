local cursor, names = '0', {}
if call.user ~= '' then
  names = redis.call('ZREVRANGE', prefix .. 'user:' .. call.user, 0, -1)
else
  local found = redis.call('ZSCAN', prefix .. 'members', call.cursor, 'COUNT', call.count)
  cursor = found[1]
  for i = 1, #found[2], 2 do
    names[#names + 1] = found[2][i]
  end
end

local records = {}
for i, name in ipairs(names) do
  records[i] = flatten(load(name) or {})
end
return {cursor, records}
