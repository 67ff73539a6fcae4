local MAX_FLASHES = 10

local record = call.fresh or load(call.record)
if not record then
  return false
end

local function remove_all(start)
  for name in pairs(record) do
    if name:sub(1, #start) == start then
      record[name] = nil
    end
  end
end

-- The limit that the values pass, if they pass one.
local function excess(addon)
  local own, all = 0, 0
  for name, value in pairs(record) do
    local owner, key = name:match('^[vs]:([^:]+):(.*)$')
    if owner then
      local size = #key + #value + 4
      all = all + size
      own = own + (owner == addon and size or 0)
    end
  end
  return (own > call.addonSize and 'addon-size') or (all > call.size and 'size')
end

-- A page takes what waited for it before its own answers add anything for the next.
local flashes = record.flashes and cjson.decode(record.flashes) or {}
local taken = {}
if call.page then
  taken, flashes = flashes, {}
  remove_all('s:')
end

for _, edit in ipairs(call.edits) do
  if edit.clear then
    remove_all('v:' .. edit.addon .. ':')
    remove_all('s:' .. edit.addon .. ':')
  end
  for _, name in ipairs(edit.delete) do
    record[name] = nil
  end
  for name, value in pairs(edit.set) do
    record[name] = value
  end
  local limit = next(edit.set) and excess(edit.addon)
  if limit then
    return {edit.addon, limit}
  end
  for _, flash in ipairs(edit.flashes) do
    flashes[#flashes + 1] = flash
    if #flashes > MAX_FLASHES then
      table.remove(flashes, 1)
    end
  end
end
record.flashes = #flashes > 0 and cjson.encode(flashes) or nil

-- Only the current id counts or rotates, so requests that race with one id make one successor.
if call.fresh then
  make_room(prefix .. 'guests', call.most)
elseif record.id == call.id then
  local count = tonumber(record.count or 0) + (call.every > 0 and 1 or 0)
  if call.rotate or (call.every > 0 and count >= call.every) then
    redis.call('HSET', id_key(record.id), 'successor', call.successor, 'sealed', call.sealed)
    redis.call('PEXPIRE', id_key(record.id), call.grace)
    record.id, count = call.successor, 0
  end
  record.count = tostring(count)
end
save(record)

-- The way from the id that was shown to the current one, if that id still works.
local seals, id = {}, call.id
while id and id ~= record.id do
  local step = redis.call('HMGET', id_key(id), 'successor', 'sealed')
  id = step[1]
  seals[#seals + 1] = step[2] or nil
end
return {flatten(record), taken, id and seals or {}}
