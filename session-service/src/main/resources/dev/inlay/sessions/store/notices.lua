-- Removes the notices that Kafka has, and hands out the next. Only one replica at a time is
-- handed any, which keeps their order.
local stream, lease = prefix .. 'notices', prefix .. 'notices-lease'
for _, id in ipairs(call.sent) do
  redis.call('XDEL', stream, id)
end

local holder = redis.call('GET', lease)
if holder and holder ~= call.holder then
  return {}
end
local notices = redis.call('XRANGE', stream, '-', '+', 'COUNT', call.count)
if #notices > 0 then
  redis.call('SET', lease, call.holder, 'PX', call.lease)
elseif holder then
  redis.call('DEL', lease)
end
return notices
