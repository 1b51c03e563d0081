# Anything may call the service's port. The service itself may reach only DNS and its Redis.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gearselect
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: gearselect}
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{port: 8000}]
  egress:
    - ports: [{port: 53, protocol: UDP}, {port: 53, protocol: TCP}]
    - to:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: gearselect-redis}
      ports: [{port: 6379}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gearselect-redis
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: gearselect-redis}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: gearselect}
      ports: [{port: 6379}]
