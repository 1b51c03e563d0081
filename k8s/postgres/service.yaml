apiVersion: apps/v1
kind: Deployment
metadata:
  name: gearselect
spec:
  template:
    spec:
      containers:
        - name: gearselect
          env:
            - name: GEARSELECT_DATABASE_URL
              valueFrom:
                secretKeyRef: {name: gearselect-database, key: url}
