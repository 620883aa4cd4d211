arb-dir: lib/l10n
template-arb-file: app_en.arb
