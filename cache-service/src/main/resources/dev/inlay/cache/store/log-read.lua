local known, everything, count = ARGV[3], ARGV[4], ARGV[5]

-- The reader saw a purge that the log lacks, so Redis lost writes, and nobody can say which.
if tonumber(known) > floor() and redis.call('ZCOUNT', log, known, known) == 0 then
  append(everything, tonumber(known))
end

return {floor(), head(), redis.call('ZRANGEBYSCORE', log, '(' .. known, '+inf', 'LIMIT', 0, count)}
