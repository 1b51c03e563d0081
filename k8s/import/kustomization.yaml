# One import into the PostgreSQL of ../postgres, from the config map `gearselect-import`.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [job.yaml]
images:
  # Add `newName` with your registry's address.
  - {name: gearselect, newTag: 0.1.0}
