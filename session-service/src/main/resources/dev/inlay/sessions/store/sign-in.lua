-- A new record, so that no request that began before the sign-in can write to the member's session.
local record, previous = call.fresh, load(call.previous)
if previous then
  if not previous.user or previous.user == record.user then
    for name, value in pairs(previous) do
      if name:match('^[vs]:') or name == 'flashes' then
        record[name] = value
      end
    end
  end
  destroy(previous)
end
redis.call('ZREMRANGEBYSCORE', prefix .. 'members', '-inf', now)
make_room(prefix .. 'user:' .. record.user, call.most)
save(record)
notice('signed-in', record)
return flatten(record)
