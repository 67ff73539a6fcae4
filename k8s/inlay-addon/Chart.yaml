apiVersion: v2
name: inlay-addon
description: Runs one addon's service, and registers it with Inlay.
type: application
version: 0.1.0
kubeVersion: ">=1.27.0-0"
