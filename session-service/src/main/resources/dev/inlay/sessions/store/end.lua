local names = {call.record}
if not call.record then
  local index = call.providerSession and 'provider:' .. call.providerSession or 'user:' .. call.user
  names = redis.call('ZRANGE', prefix .. index, 0, -1)
end

local tokens = {}
for _, name in ipairs(names) do
  local record = load(name)
  if record and (call.owner == '' or record.user == call.owner) then
    destroy(record)
    tokens[#tokens + 1] = record.token or ''
  end
end
return tokens
