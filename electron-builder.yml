appId: app.chartroom.desktop
productName: Chartroom
directories:
  output: dist
  buildResources: electron/resources
artifactName: chartroom-${version}-${os}-${arch}.${ext}

files:
  - out/**
  - '!out/types/**'
  - LICENSE
  - THIRD-PARTY-NOTICES.md

# Workers load from the archive, and the WebAssembly is embedded in them. DuckDB's addon needs its shared
# library beside it, as a real file.
asarUnpack:
  - '**/node_modules/@duckdb/node-bindings-*/**'
# DuckDB comes prebuilt for Node-API, which Electron shares.
npmRebuild: false

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Flipping fuses breaks the ad-hoc signature that Apple silicon requires.
  resetAdHocDarwinSignature: true

extraMetadata:
  # electron-builder refuses a deb without a home page, and the project has none.
  homepage: about:blank
  # Linux desktops match a window to its launcher and icon by this name.
  desktopName: app.chartroom.desktop.desktop
linux:
  syncDesktopName: true
  maintainer: The Chartroom authors
  target: [AppImage, deb]
  category: Office;Finance
  # `chartroom` is the command line's name.
  executableName: chartroom-desktop

win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true

mac:
  target: dmg
  category: public.app-category.finance

publish: null
