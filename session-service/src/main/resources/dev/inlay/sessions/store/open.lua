local name = redis.call('HGET', id_key(call.id), 'record')
local record = name and load(name)
if not record or record.app ~= call.app then
  return false
end
touch(record)
return {flatten(record), record.id == call.id and 0 or 1}
