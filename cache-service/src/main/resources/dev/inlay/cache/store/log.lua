-- The log is a sorted set of "number json" lines. A number is the time in milliseconds, or one more
-- than the last, so a Redis that lost its newest writes doesn't give out the same numbers again.
local log, floor_key = KEYS[1], KEYS[2]
local now, history = tonumber(ARGV[1]), tonumber(ARGV[2])

local function whole(number)
  return string.format('%.0f', number)
end

-- An empty Redis vouches for nothing that came before now.
redis.call('SET', floor_key, whole(now), 'NX')

local function floor()
  return tonumber(redis.call('GET', floor_key))
end

local function head()
  return tonumber(redis.call('ZRANGE', log, -1, -1, 'WITHSCORES')[2]) or floor()
end

local function append(purge, after)
  local number = math.max(now, head() + 1, after + 1)
  redis.call('ZADD', log, whole(number), whole(number) .. ' ' .. purge)
  while redis.call('ZCARD', log) > history do
    redis.call('SET', floor_key, whole(tonumber(redis.call('ZPOPMIN', log)[2])))
  end
  return number
end
