project('nameify', version: '0.1.0', license: 'MIT', meson_version: '>= 1.0.0')

fs = import('fs')
gnome = import('gnome')
i18n = import('i18n')

app_id = 'org.example.Nameify'
prefix = get_option('prefix')
node = find_program('node')
find_program('gjs')

if not fs.is_dir('node_modules/esbuild')
  error(
    'The npm package "esbuild" is missing. Run "npm ci --ignore-scripts" in @0@, then try again.'.format(
      meson.project_source_root(),
    ),
  )
endif

custom_target(
  'nameify',
  input: 'build-aux/meson-bundle.mjs',
  output: ['nameify', app_id],
  depfile: 'nameify.d',
  command: [
    node,
    '@INPUT@',
    '@OUTPUT@',
    '@DEPFILE@',
    prefix / get_option('bindir'),
    prefix / get_option('datadir'),
    prefix / get_option('localedir'),
  ],
  install: true,
  install_dir: [get_option('bindir'), get_option('datadir')],
)

subdir('data')
subdir('po')

test('specs', node, args: files('tests/run.mjs'), timeout: 1500, is_parallel: false)

# The two caches are conveniences, so their tools may be absent.
gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: find_program('gtk4-update-icon-cache', 'gtk-update-icon-cache', required: false).found(),
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
)
