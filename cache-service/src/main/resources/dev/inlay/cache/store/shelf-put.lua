local value, lifetime, capacity = ARGV[2], tonumber(ARGV[3]), tonumber(ARGV[4])

-- What Redis spends on the key and its three index lines counts too.
local size = #value + 4 * #entry + 256
local rank = math.max(now, tonumber(redis.call('ZSCORE', use, entry)) or 0)

remove(entry)
for _, expired in ipairs(redis.call('ZRANGEBYSCORE', expiry, '-inf', now, 'LIMIT', 0, 20)) do
  remove(expired)
end
if size > capacity then
  return
end
while (tonumber(redis.call('HGET', sizes, 'total')) or 0) + size > capacity do
  local coldest = redis.call('ZRANGE', use, 0, 0)[1]
  if coldest then
    remove(coldest)
  else
    redis.call('DEL', sizes)
  end
end

redis.call('SET', entry, value, 'PX', lifetime)
redis.call('HSET', sizes, entry, size)
redis.call('HINCRBY', sizes, 'total', size)
redis.call('ZADD', expiry, now + lifetime, entry)
redis.call('ZADD', use, rank, entry)

-- The indexes last as long as the last entry, and no longer.
local last = tonumber(redis.call('ZRANGE', expiry, -1, -1, 'WITHSCORES')[2])
for _, index in ipairs({sizes, expiry, use}) do
  redis.call('PEXPIRE', index, last - now)
end
