apiVersion: batch/v1
kind: Job
metadata:
  name: gearselect-import
spec:
  # A refused file would only be refused again.
  backoffLimit: 0
  ttlSecondsAfterFinished: 3600
  template:
    metadata:
      labels: {app.kubernetes.io/name: gearselect-import}
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: import
          image: gearselect
          args: [catalog, import, /import/ratings.csv, --id, acme, --maker, Acme]
          env:
            - name: GEARSELECT_DATABASE_URL
              valueFrom:
                secretKeyRef: {name: gearselect-database, key: url}
          resources:
            requests: {cpu: 500m, memory: 256Mi}
            limits: {memory: 1Gi}
          volumeMounts:
            - {name: import, mountPath: /import, readOnly: true}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
      volumes:
        - name: import
          configMap: {name: gearselect-import}
