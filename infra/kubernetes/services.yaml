# The api, mapping and the planner hold live state, so there is exactly one of each.
apiVersion: apps/v1
kind: Deployment
metadata: {name: api, labels: {runs: openguide}}
spec:
  replicas: 1
  strategy: {type: Recreate}
  selector: {matchLabels: {app: api}}
  template:
    metadata: {labels: {app: api}}
    spec:
      containers:
        - name: service
          args: [serve, api]
          ports: [{name: http, containerPort: 8080}]
          resources: {requests: {cpu: 500m, memory: 1536Mi}, limits: {memory: 1536Mi}}
          env:
            - name: OPENGUIDE_DATABASE_PASSWORD
              valueFrom: {secretKeyRef: {name: openguide, key: database}}
---
apiVersion: v1
kind: Service
metadata: {name: api}
spec:
  selector: {app: api}
  ports: [{name: http, port: 8080}]
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: nlu, labels: {runs: openguide}}
spec:
  replicas: 2
  selector: {matchLabels: {app: nlu}}
  template:
    metadata: {labels: {app: nlu}}
    spec:
      containers:
        - name: service
          args: [serve, nlu]
          ports: [{name: http, containerPort: 8081}]
          resources: {requests: {cpu: 250m, memory: 2Gi}, limits: {memory: 2Gi}}
          volumeMounts: [{name: models, mountPath: /models}]
      volumes: [{name: models, emptyDir: {}}]
---
apiVersion: v1
kind: Service
metadata: {name: nlu}
spec:
  selector: {app: nlu}
  ports: [{name: http, port: 8081}]
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: mapping, labels: {runs: openguide}}
spec:
  replicas: 1
  strategy: {type: Recreate}
  selector: {matchLabels: {app: mapping}}
  template:
    metadata: {labels: {app: mapping}}
    spec:
      containers:
        - name: service
          args: [serve, mapping]
          ports: [{name: http, containerPort: 8082}]
          resources: {requests: {cpu: "1", memory: 4Gi}, limits: {memory: 4Gi}}
          env:
            - name: OPENGUIDE_DATABASE_PASSWORD
              valueFrom: {secretKeyRef: {name: openguide, key: database}}
          volumeMounts:
            - {name: files, mountPath: /data, subPath: data}
            - {name: files, mountPath: /models, subPath: models}
      volumes: [{name: files, persistentVolumeClaim: {claimName: mapping}}]
---
apiVersion: v1
kind: Service
metadata: {name: mapping}
spec:
  selector: {app: mapping}
  ports: [{name: http, port: 8082}]
---
apiVersion: v1
kind: PersistentVolumeClaim
metadata: {name: mapping}
spec:
  accessModes: [ReadWriteOnce]
  resources: {requests: {storage: 5Gi}}
---
apiVersion: apps/v1
kind: Deployment
metadata: {name: planner, labels: {runs: openguide}}
spec:
  replicas: 1
  strategy: {type: Recreate}
  selector: {matchLabels: {app: planner}}
  template:
    metadata: {labels: {app: planner}}
    spec:
      containers:
        - name: service
          args: [serve, planner]
          ports: [{name: http, containerPort: 8083}]
          resources: {requests: {cpu: 500m, memory: 1536Mi}, limits: {memory: 1536Mi}}
---
apiVersion: v1
kind: Service
metadata: {name: planner}
spec:
  selector: {app: planner}
  ports: [{name: http, port: 8083}]
