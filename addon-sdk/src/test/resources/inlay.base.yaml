author: The base manifest
