-- Beside its entries a shelf keeps their sizes with a total, their order of expiry, and their order
-- of use.
local entry, sizes, expiry, use = KEYS[1], KEYS[2], KEYS[3], KEYS[4]
local now = tonumber(ARGV[1])

local function remove(key)
  local size = redis.call('HGET', sizes, key)
  if size then
    redis.call('HINCRBY', sizes, 'total', '-' .. size)
    redis.call('HDEL', sizes, key)
  end
  redis.call('ZREM', expiry, key)
  redis.call('ZREM', use, key)
  redis.call('DEL', key)
end
