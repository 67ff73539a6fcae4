-- An entry that was read ranks an hour ahead of those that were only written, so a flood of
-- addresses that nobody asks for twice evicts its own kind first.
local value = redis.call('GET', entry)
if value then
  redis.call('ZADD', use, 'XX', now + 3600000, entry)
end
return value
