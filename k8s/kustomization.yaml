# The service and its Redis, on the bundled catalogs. postgres/ adds a store for your own.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [base]
