apiVersion: v2
name: inlay
description: Builds one website out of many teams' services.
type: application
version: 0.1.0
appVersion: 0.1.0-SNAPSHOT
kubeVersion: ">=1.27.0-0"
