datadir = get_option('datadir')
po_dir = meson.project_source_root() / 'po'

# The full path, since a desktop's PATH need not hold the prefix.
executable = prefix / get_option('bindir') / 'nameify'
if executable.contains(' ')
  executable = '"@0@"'.format(executable)
endif

desktop_file = i18n.merge_file(
  input: configure_file(
    input: app_id + '.desktop.in',
    output: app_id + '.desktop.in',
    configuration: {'executable': executable},
  ),
  output: app_id + '.desktop',
  type: 'desktop',
  po_dir: po_dir,
  install: true,
  install_dir: datadir / 'applications',
)

metainfo = i18n.merge_file(
  input: app_id + '.metainfo.xml.in',
  output: app_id + '.metainfo.xml',
  po_dir: po_dir,
  install: true,
  install_dir: datadir / 'metainfo',
)

install_data(app_id + '.gschema.xml', install_dir: datadir / 'glib-2.0/schemas')
install_subdir('icons', install_dir: datadir)
install_man('nameify.1')

validations = {
  'desktop file': ['desktop-file-validate', desktop_file],
  'metainfo': ['appstreamcli', ['validate', '--no-net', '--explain', metainfo]],
  'schema': ['glib-compile-schemas', ['--strict', '--dry-run', meson.current_source_dir()]],
}
foreach name, validation : validations
  tool = find_program(validation[0], required: false)
  if tool.found()
    test(name, tool, args: validation[1], suite: 'data')
  else
    warning('@0@ is missing, so "meson test" will not validate the @1@.'.format(validation[0], name))
  endif
endforeach
