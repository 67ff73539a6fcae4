# For the chart inlay-addon: a team's service in the namespace shop.
image: registry.example.com/shop:1.4.0
inlay:
  namespace: web
registration:
  caConfigMap: company-ca
  image: registry.example.com/inlay/launcher:0.1.0-SNAPSHOT
  tokenUrl: https://id.example.com/realms/inlay/protocol/openid-connect/token
  clientId: addon-shop
  existingSecret: shop-client
env:
  SHOP_CURRENCY: EUR
