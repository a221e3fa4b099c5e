# The gateways share the robots by leases. Name each replica in settings.env.
apiVersion: apps/v1
kind: StatefulSet
metadata: {name: gateway, labels: {runs: openguide}}
spec:
  replicas: 2
  serviceName: gateway
  podManagementPolicy: Parallel
  selector: {matchLabels: {app: gateway}}
  template:
    metadata: {labels: {app: gateway}}
    spec:
      containers:
        - name: service
          args: [serve, gateway]
          ports: [{name: http, containerPort: 8084}]
          resources: {requests: {cpu: 500m, memory: 1Gi}, limits: {memory: 1Gi}}
          env:
            - name: OPENGUIDE_DATABASE_PASSWORD
              valueFrom: {secretKeyRef: {name: openguide, key: database}}
---
apiVersion: v1
kind: Service
metadata: {name: gateway}
spec:
  clusterIP: None
  # A stop must reach a gateway whatever its probes say.
  publishNotReadyAddresses: true
  selector: {app: gateway}
  ports: [{name: http, port: 8084}]
