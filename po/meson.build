i18n.gettext('nameify')
