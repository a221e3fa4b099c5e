# The virtual robot. Leave it out once settings.env names real ones.
apiVersion: apps/v1
kind: Deployment
metadata: {name: robot, labels: {runs: openguide}}
spec:
  replicas: 1
  strategy: {type: Recreate}
  selector: {matchLabels: {app: robot}}
  template:
    metadata: {labels: {app: robot}}
    spec:
      containers:
        - name: service
          args: [serve, robot]
          ports: [{name: http, containerPort: 8085}, {name: rosbridge, containerPort: 9090}]
          resources: {requests: {cpu: 250m, memory: 1Gi}, limits: {memory: 1Gi}}
---
apiVersion: v1
kind: Service
metadata: {name: robot}
spec:
  selector: {app: robot}
  ports: [{name: http, port: 8085}, {name: rosbridge, port: 9090}]
