# Only a cache: it saves nothing, and answers are the same without it.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: gearselect-redis
spec:
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/name: gearselect-redis}
  template:
    metadata:
      labels: {app.kubernetes.io/name: gearselect-redis}
    spec:
      automountServiceAccountToken: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 999
        runAsGroup: 999
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: redis
          image: redis:7.4-alpine
          args: [--save, "", --appendonly, "no", --maxmemory, 256mb, --maxmemory-policy, allkeys-lru]
          ports:
            - {name: redis, containerPort: 6379}
          resources:
            requests: {cpu: 100m, memory: 320Mi}
            limits: {memory: 384Mi}
          livenessProbe:
            exec: {command: [redis-cli, ping]}
            timeoutSeconds: 5
          readinessProbe:
            tcpSocket: {port: redis}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
---
apiVersion: v1
kind: Service
metadata:
  name: gearselect-redis
spec:
  selector: {app.kubernetes.io/name: gearselect-redis}
  ports:
    - {name: redis, port: 6379, targetPort: redis}
