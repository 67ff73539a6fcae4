-- Arguments: a file of Cookie headers to take in turn, or -; and a file of texts that every page must
-- hold in order, or -. Without either, wrk runs no Lua for a request.
local threads = {}
wrong = 0

function setup(thread)
  table.insert(threads, thread)
end

function init(args)
  if args[1] ~= "-" then
    local requests, at = {}, 0
    for cookie in io.lines(args[1]) do
      wrk.headers["Cookie"] = cookie
      table.insert(requests, wrk.format())
    end
    request = function()
      at = at % #requests + 1
      return requests[at]
    end
  end
  if args[2] ~= "-" then
    local parts = {}
    for part in io.lines(args[2]) do
      table.insert(parts, part)
    end
    response = function(status, headers, body)
      local at = 1
      for _, part in ipairs(parts) do
        at = at and select(2, body:find(part, at, true))
      end
      if status ~= 200 or not at then
        wrong = wrong + 1
      end
    end
  end
end

function done(summary, latency)
  local e, bad = summary.errors, 0
  for _, thread in ipairs(threads) do
    bad = bad + thread:get("wrong")
  end
  io.write(string.format("RESULT %d %d %d %d %d %d %d\n", summary.requests, summary.duration, summary.bytes,
    e.connect + e.read + e.write + e.status + e.timeout + bad,
    latency:percentile(50), latency:percentile(99), latency.max))
end
