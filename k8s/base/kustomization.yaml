apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [service.yaml, scaling.yaml, redis.yaml, network.yaml]
configMapGenerator:
  - name: gearselect
    literals:
      - GEARSELECT_REDIS_URL=redis://gearselect-redis:6379/0
images:
  # Add `newName` with your registry's address.
  - {name: gearselect, newTag: 0.1.0}
