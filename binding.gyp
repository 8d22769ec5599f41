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
      'ldflags': ['<!@(<(settings) linker)'],
      'xcode_settings': {
        'GCC_ENABLE_CPP_EXCEPTIONS': 'YES',
        # The first whose C++ library has std::to_chars for floating point.
        'MACOSX_DEPLOYMENT_TARGET': '13.3',
        'OTHER_CPLUSPLUSFLAGS': ['<!@(<(settings) flags)'],
      },
    },
  ],
}
