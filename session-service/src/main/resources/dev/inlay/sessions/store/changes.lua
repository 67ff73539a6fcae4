local head, after = tonumber(log_head()), tonumber(call.after)
if after > head or head - after > LOG_LENGTH then
  return {head, 0, {}}
end
return {head, 1, redis.call('ZRANGEBYSCORE', prefix .. 'changes', '(' .. call.after, '+inf')}
