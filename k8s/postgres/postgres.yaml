apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: gearselect-postgres
spec:
  serviceName: gearselect-postgres
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/name: gearselect-postgres}
  template:
    metadata:
      labels: {app.kubernetes.io/name: gearselect-postgres}
    spec:
      automountServiceAccountToken: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 70
        runAsGroup: 70
        fsGroup: 70
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: postgres
          image: postgres:17-alpine
          env:
            - {name: POSTGRES_USER, value: gearselect}
            - {name: PGDATA, value: /var/lib/postgresql/data/gearselect}
            - name: POSTGRES_PASSWORD
              valueFrom:
                secretKeyRef: {name: gearselect-database, key: password}
          ports:
            - {name: postgres, containerPort: 5432}
          resources:
            requests: {cpu: 100m, memory: 256Mi}
            limits: {memory: 512Mi}
          readinessProbe:
            exec: {command: [pg_isready, --host, 127.0.0.1, --username, gearselect]}
            timeoutSeconds: 5
          volumeMounts:
            - {name: data, mountPath: /var/lib/postgresql/data}
            - {name: scratch, mountPath: /var/run/postgresql, subPath: run}
            - {name: scratch, mountPath: /tmp, subPath: tmp}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
      volumes:
        - {name: scratch, emptyDir: {}}
  volumeClaimTemplates:
    - metadata: {name: data}
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 2Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: gearselect-postgres
spec:
  clusterIP: None
  selector: {app.kubernetes.io/name: gearselect-postgres}
  ports:
    - {name: postgres, port: 5432, targetPort: postgres}
