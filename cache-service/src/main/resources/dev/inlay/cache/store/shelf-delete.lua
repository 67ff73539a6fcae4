remove(entry)
