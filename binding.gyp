{
  'variables': {
    'settings': 'node scripts/native/settings.mjs',
  },
  'targets': [
    {
      'target_name': 'netcdf',
      'sources': ['<!@(<(settings) core)', '<!@(<(settings) binding)'],
      'include_dirs': ['<!@(<(settings) includes)'],
      'defines': ['<!@(<(settings) defines)'],
      'libraries': ['<!@(<(settings) libraries)'],
      'cflags_cc!': ['-fno-exceptions'],
      'cflags_cc': ['<!@(<(settings) flags)'],
      'ldflags': ['-Wl,--exclude-libs,ALL', '-Wl,-Bsymbolic'],
      'xcode_settings': {
        'GCC_ENABLE_CPP_EXCEPTIONS': 'YES',
        'MACOSX_DEPLOYMENT_TARGET': '11.0',
        'OTHER_CPLUSPLUSFLAGS': ['<!@(<(settings) flags)'],
      },
    },
  ],
}
