local record = load(call.record)
if not record or not record.token then
  return false
end
if call.member then
  redis.call('HSET', record_key(call.record), 'member', call.member, 'token', call.token)
  announce(call.record)
  return false
end

-- A provider may take a refresh token only once, so only one caller is given it.
if tonumber(record.renewAt) > now then
  return false
end
redis.call('HSET', record_key(call.record), 'renewAt', call.next)
return record.token
