#!/bin/sh
# PostgreSQL's image runs this on an empty volume. Each DB_PASSWORD_NAME gets a database, and the
# role that alone may connect to it.
for variable in $(env | sed -n 's/^\(DB_PASSWORD_[A-Z_]*\)=.*/\1/p'); do
  name=$(echo "${variable#DB_PASSWORD_}" | tr '[:upper:]' '[:lower:]')
  psql --username postgres --set ON_ERROR_STOP=1 --set name="$name" <<SQL || exit 1
\getenv password $variable
CREATE ROLE :"name" LOGIN PASSWORD :'password';
CREATE DATABASE :"name" OWNER :"name";
REVOKE ALL ON DATABASE :"name" FROM PUBLIC;
SQL
done
