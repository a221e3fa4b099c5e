# Merged into each Deployment and StatefulSet that has the label runs=openguide.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: any
spec:
  template:
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 30
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: service
          image: openguide
          envFrom:
            - configMapRef: {name: settings}
          env:
            - name: OPENGUIDE_LINK_SECRET
              valueFrom: {secretKeyRef: {name: openguide, key: link}}
            - name: OPENGUIDE_METRICS_TOKEN
              valueFrom: {secretKeyRef: {name: openguide, key: metrics}}
          securityContext:
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
          # A service opens its port only once those that it needs are there.
          startupProbe:
            httpGet: {path: /health/ready, port: http}
            periodSeconds: 3
            failureThreshold: 100
          readinessProbe:
            httpGet: {path: /health/ready, port: http}
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /health/live, port: http}
            timeoutSeconds: 5
