# See docs/operations.md, which also says how to make the Secret "openguide".
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: openguide
resources:
  - database.yaml
  - services.yaml
  - gateways.yaml
  - robot.yaml
  - network.yaml
configMapGenerator:
  - name: settings
    envs: [settings.env]
patches:
  - path: every-service.yaml
    target:
      labelSelector: runs=openguide
images:
  - name: openguide
    newTag: 0.1.0
