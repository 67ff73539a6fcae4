protocol: 1
name: "__NAME__"
version: 0.1.0
assets: assets/
modules:
  "__NAME__":
    screens:
      browse: { path: /screens/browse, access: public }
blocks:
  "__NAME__":
    path: /blocks/greeting
    params:
      to: { default: world, description: Whom to greet. }
    fallback: "<p>Back soon.</p>"
