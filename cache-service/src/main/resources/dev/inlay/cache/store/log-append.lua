return append(ARGV[3], 0)
