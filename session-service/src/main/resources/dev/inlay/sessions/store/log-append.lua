for _, line in ipairs(cjson.decode(ARGV[2])) do
  redis.call('XADD', KEYS[1], 'MAXLEN', ARGV[1], '*', 'line', line)
end
