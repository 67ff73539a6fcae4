-- record:NAME   a hash: the session's own fields, then "v:ADDON:KEY" for each value, "s:ADDON:KEY"
--               for each sticky one, and "flashes"
-- id:HASH       a hash: "record", and once it is rotated, "successor" and "sealed"
-- guests, members, user:ID, provider:ID    sorted sets of records, by when they expire
-- changes       a sorted set of the records that changed last, by the number of their change
-- changes:head  the newest of those numbers
-- notices       a stream of the sign-ins and sign-outs that Kafka doesn't have yet
local prefix, now, call = KEYS[1], tonumber(ARGV[1]), cjson.decode(ARGV[2])
local LOG_LENGTH = 5000

-- The numbers start from the time, so a log that was lost and begun again shows as a gap.
local function log_head()
  redis.call('SETNX', prefix .. 'changes:head', ARGV[1] .. '000')
  return redis.call('GET', prefix .. 'changes:head')
end

-- Tells the gateways that their copies of a record are out of date.
local function announce(name)
  log_head()
  redis.call('INCR', prefix .. 'changes:head')
  redis.call('ZADD', prefix .. 'changes', log_head(), name)
  redis.call('ZREMRANGEBYRANK', prefix .. 'changes', 0, -LOG_LENGTH - 1)
end

local function record_key(name)
  return prefix .. 'record:' .. name
end

local function id_key(hash)
  return prefix .. 'id:' .. hash
end

local function flatten(record)
  local flat = {}
  for name, value in pairs(record) do
    flat[#flat + 1] = name
    flat[#flat + 1] = value
  end
  return flat
end

local function load(name)
  local flat = redis.call('HGETALL', record_key(name))
  if #flat == 0 then
    return nil
  end
  local record = {}
  for i = 1, #flat, 2 do
    record[flat[i]] = flat[i + 1]
  end
  return record
end

local function indexes(record)
  if not record.user then
    return {prefix .. 'guests'}
  end
  return {prefix .. 'members', prefix .. 'user:' .. record.user, prefix .. 'provider:' .. record.provider}
end

-- Starts the idle time again, for the record and for all that points to it.
local function touch(record)
  local ttl = math.max(1, math.min(tonumber(record.idle), tonumber(record.ends) - now))
  record.seen = ARGV[1]
  redis.call('HSET', record_key(record.record), 'seen', record.seen)
  redis.call('PEXPIRE', record_key(record.record), ttl)
  redis.call('PEXPIRE', id_key(record.id), ttl)
  for _, index in ipairs(indexes(record)) do
    redis.call('ZADD', index, now + ttl, record.record)
    if redis.call('PTTL', index) < ttl then
      redis.call('PEXPIRE', index, ttl)
    end
  end
end

local function save(record)
  if redis.call('DEL', record_key(record.record)) == 1 then
    announce(record.record)
  end
  for name, value in pairs(record) do
    redis.call('HSET', record_key(record.record), name, value)
  end
  redis.call('HSET', id_key(record.id), 'record', record.record)
  touch(record)
end

local MAX_NOTICES = 100000

local function notice(what, record)
  local line = cjson.encode({what = what, time = ARGV[1], session = record.record, app = record.app, member = record.member})
  redis.call('XADD', prefix .. 'notices', 'MAXLEN', MAX_NOTICES, '*', 'line', line)
end

-- Ids that are still in their grace point to nothing afterwards.
local function destroy(record)
  if record.user then
    notice('signed-out', record)
  end
  redis.call('DEL', record_key(record.record), id_key(record.id))
  announce(record.record)
  for _, index in ipairs(indexes(record)) do
    redis.call('ZREM', index, record.record)
  end
end

-- Makes room in an index for one more.
local function make_room(index, most)
  redis.call('ZREMRANGEBYSCORE', index, '-inf', now)
  while redis.call('ZCARD', index) >= most do
    local oldest = load(redis.call('ZPOPMIN', index)[1])
    if oldest then
      destroy(oldest)
    end
  end
end
