apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gearselect-to-postgres
spec:
  podSelector:
    matchExpressions:
      - {key: app.kubernetes.io/name, operator: In, values: [gearselect, gearselect-import]}
  policyTypes: [Egress]
  egress:
    - ports: [{port: 53, protocol: UDP}, {port: 53, protocol: TCP}]
    - to:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: gearselect-postgres}
      ports: [{port: 5432}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gearselect-postgres
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: gearselect-postgres}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - podSelector:
            matchExpressions:
              - {key: app.kubernetes.io/name, operator: In, values: [gearselect, gearselect-import]}
      ports: [{port: 5432}]
