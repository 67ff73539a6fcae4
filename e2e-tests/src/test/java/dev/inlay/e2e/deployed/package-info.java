/**
 * Runs the real services as the chart and the Compose file would, without containers. Each gets its
 * container's variables. Host names stay as they are and resolve to loopback, so certificates and
 * the list of allowed addons are really checked; ports and folders are replaced. Kafka and Redis
 * are started afresh, and the databases are new ones in the shared stack's PostgreSQL.
 */
package dev.inlay.e2e.deployed;
