// Made by scripts/grib/tables.mjs from the tables of ecCodes; see THIRD_PARTY_NOTICES.md. Do not edit.

export const EDITION_1: string = `
1.1|78|||P||502565|Pa|Pressure
1.1|78|1|indicatorOfTypeOfLevel=1|PS||502573|Pa|Pressure (S) (not reduced)
1.1|wmo|||pres||54|Pa|Pressure
1.1|wmo|1|indicatorOfTypeOfLevel=1|sp||134|Pa|Surface pressure|surface_air_pressure
1.2|78|||PMSL||502579|Pa|Pressure Reduced to MSL
1.2|wmo|||msl||151|Pa|Mean sea level pressure|air_pressure_at_mean_sea_level
1.3|78|||DPSDT||502604|Pa s-1|Pressure Tendency
1.3|wmo|||p3003|ptend|3003|Pa s**-1|Pressure tendency
1.4|78|||POT_VORTIC||502359|K m2 kg-1 s-1|Potential vorticity
1.4|wmo|||pv||60|K m**2 kg**-1 s**-1|Potential vorticity
1.5|78|||ICAHT||502605|m|ICAO Standard Atmosphere reference height
1.5|wmo|||p3005|icaht|3005|m|ICAO Standard Atmosphere reference height
1.6|78|||FIS||502568|m2 s-2|Geopotential
1.6|wmo|||z||129|m**2 s**-2|Geopotential|geopotential
1.7|78|||GH||502581|gpm|Geopotential height
1.7|78|1|indicatorOfTypeOfLevel=1|OROG||502686|gpm|Geopotential height
1.7|wmo|||gh||156|gpm|Geopotential height|geopotential_height
1.7|wmo|1|indicatorOfTypeOfLevel=1|orog||228002|m|Orography
1.8|78|||HSURF||502606|m|Geometric Height
1.8|wmo|||p3008|h|3008|m|Geometrical height
1.9|78|||HSTDV||502607|m|Standard devation of height
1.9|wmo|||p3009|hstdv|3009|m|Standard deviation of height
1.10|78|||TO3||502599|DU|Total Column Integrated Ozone
1.10|wmo|||tco3||206|kg m**-2|Total column ozone|atmosphere_mass_content_of_ozone
1.11|78|||T||502569|K|Temperature
1.11|78|2|indicatorOfTypeOfLevel=105,level=2|T_2M||502585|K|2m Temperature
1.11|wmo|||t||130|K|Temperature|air_temperature
1.11|wmo|2|indicatorOfTypeOfLevel=105,level=2|t2m|2t|167|K|2 metre temperature
1.12|78|||VTMP||502396|K|Virtual Temperature
1.12|wmo|||p300012|vtmp|300012|K|Virtual temperature
1.13|78|||PT||502562|K|Potential temperature
1.13|wmo|||pt||3|K|Potential temperature
1.14|78|||PAPT||502608|K|Pseudo-adiabatic potential Temperature
1.14|wmo|||p3014|papt|3014|K|Pseudo-adiabatic potential temperature
1.15|78|2|indicatorOfTypeOfLevel=105,level=2|TMAX_2M||502566|K|Max 2m Temperature
1.15|78|||TMAX||502609|K|Max Temperature
1.15|wmo|2|indicatorOfTypeOfLevel=105,level=2|mx2t6||121|K|Maximum temperature at 2 metres in the last 6 hours
1.15|wmo|||p3015|tmax|3015|K|Maximum temperature
1.16|78|2|indicatorOfTypeOfLevel=105,level=2|TMIN_2M||502567|K|Min 2m Temperature
1.16|78|||TMIN||502610|K|Min Temperature
1.16|wmo|2|indicatorOfTypeOfLevel=105,level=2|mn2t6||122|K|Minimum temperature at 2 metres in the last 6 hours
1.16|wmo|||p3016|tmin|3016|K|Minimum temperature
1.17|78|||TD||502611|K|Dew Point Temperature
1.17|wmo|2|indicatorOfTypeOfLevel=105,level=2|d2m|2d|168|K|2 metre dewpoint temperature
1.17|wmo|||p3017|dpt|3017|K|Dew point temperature
1.18|78|||DEPR||502612|K|Dew point depression(or deficit)
1.18|wmo|||p3018|depr|3018|K|Dew point depression (or deficit)
1.19|78|||LAPSE_RATE||502613|K m-1|Lapse rate
1.19|wmo|||p3019|lapr|3019|K m**-1|Lapse rate
1.20|78|||VIS||502614|m|Visibility
1.20|wmo|||p3020|vis|3020|m|Visibility
1.21|78|||DBZ_MAX||502615|Numeric|Radar spectra (1)
1.21|wmo|||p3021|rdsp1|3021|~|Radar spectra (1)
1.22|78|||RDSP2||502616|Numeric|Radar spectra (2)
1.22|wmo|||p3022|rdsp2|3022|~|Radar spectra (2)
1.23|78|||RDSP3||502617|Numeric|Radar spectra (3)
1.23|wmo|||p3023|rdsp3|3023|~|Radar spectra (3)
1.24|78|||PLI||502618|Numeric|Parcel lifted index (to 500 hPa)
1.24|wmo|||p3024|pli|3024|K|Parcel lifted index (to 500 hPa)
1.25|78|||TA||502619|K|Temperature anomaly
1.25|wmo|||p3025|ta|3025|K|Temperature anomaly
1.26|78|||PRESA||502620|Pa|Pressure anomaly
1.26|wmo|||p3026|presa|3026|Pa|Pressure anomaly
1.27|78|||GPA||502621|gpm|Geopotential height anomaly
1.27|wmo|||p3027|gpa|3027|gpm|Geopotential height anomaly
1.28|78|||WVSP1||502622|Numeric|Wave spectra (1)
1.28|wmo|||p3028|wvsp1|3028|~|Wave spectra (1)
1.29|78|||WVSP2||502623|Numeric|Wave spectra (2)
1.29|wmo|||p3029|wvsp2|3029|~|Wave spectra (2)
1.30|78|||WVSP3||502624|Numeric|Wave spectra (3)
1.30|wmo|||p3030|wvsp3|3030|~|Wave spectra (3)
1.31|78|||DD||502625|degree true|Wind Direction (DD)
1.31|wmo|||p3031|wdir|3031|Degree true|Wind direction
1.32|78|||SP||502564|m s-1|Wind speed (SP)
1.32|wmo|||ws||10|m s**-1|Wind speed
1.33|78|||U||502570|m s-1|U-Component of Wind
1.33|78|2|indicatorOfTypeOfLevel=105,level=10|U_10M||502583|m s-1|U-Component of Wind
1.33|wmo|||u||131|m s**-1|U component of wind|eastward_wind
1.33|wmo|2|indicatorOfTypeOfLevel=105,level=10|u10|10u|165|m s**-1|10 metre U wind component
1.34|78|||V||502571|m s-1|V-Component of Wind
1.34|78|2|indicatorOfTypeOfLevel=105,level=10|V_10M||502584|m s-1|V-Component of Wind
1.34|wmo|||v||132|m s**-1|V component of wind|northward_wind
1.34|wmo|2|indicatorOfTypeOfLevel=105,level=10|v10|10v|166|m s**-1|10 metre V wind component
1.35|78|||STRF||502750|m2 2-1|Stream function
1.35|wmo|||strf||1|m**2 s**-1|Stream function
1.36|78|||VPOT||502697|m2 s-1|Velocity potential
1.36|wmo|||vp||2|m**2 s**-1|Velocity potential
1.37|78|||MNTSF||502626|m-2/s-2|Montgomery stream Function
1.37|wmo|||p3037|mntsf|3037|m**2 s**-2|Montgomery stream Function
1.38|78|||SGCVV||502627|s-1|Sigma coordinate vertical velocity
1.38|wmo|||p3038|sgcvv|3038|s**-1|Sigma coordinate vertical velocity
1.39|78|||OMEGA||502574|Pa s-1|Vertical Velocity (Pressure) ( omega=dp/dt )
1.39|wmo|||w||135|Pa s**-1|Vertical velocity|lagrangian_tendency_of_air_pressure
1.41|78|||ABSV||502628|s-1|Absolute Vorticity
1.41|wmo|||p3041|absv|3041|s**-1|Absolute vorticity
1.42|78|||ABSD||502629|s-1|Absolute divergence
1.42|wmo|||p3042|absd|3042|s**-1|Absolute divergence
1.43|78|||VORTIC_W||502575|s-1|vertical vorticity
1.43|wmo|||vo||138|s**-1|Vorticity (relative)|atmosphere_relative_vorticity
1.44|78|||RDIV||502587|s-1|Relative Divergenz
1.44|wmo|||d||155|s**-1|Divergence|divergence_of_wind
1.45|78|||VUCSH||502630|s-1|Vertical u-component shear
1.45|wmo|||p3045|vucsh|3045|s**-1|Vertical u-component shear
1.46|78|||VVCSH||502631|s-1|Vertical v-component shear
1.46|wmo|||p3046|vvcsh|3046|s**-1|Vertical v-component shear
1.47|78|||DIRC||502632|degree true|Direction of current
1.47|wmo|||p3047|dirc|3047|Degree true|Direction of current
1.48|78|||SPC||502633|m s-1|Speed of current
1.48|wmo|||p3048|spc|3048|m s**-1|Speed of current
1.49|78|||UCURR||502634|m s-1|U-component of current
1.49|wmo|||p3049|ucurr|3049|m s**-1|U-component of current
1.50|78|||VCURR||502635|m s-1|V-component of current
1.50|wmo|||p3050|vcurr|3050|m s**-1|V-component of current
1.51|78|||QV||502572|kg kg-1|Specific Humidity
1.51|wmo|||q||133|kg kg**-1|Specific humidity|specific_humidity
1.52|78|||RELHUM||502582|%|Relative Humidity
1.52|wmo|||r||157|%|Relative humidity|relative_humidity
1.53|78|||MIXR||502636|kg kg-1|Humidity mixing ratio
1.53|wmo|||p3053|mixr|3053|kg kg**-1|Humidity mixing ratio
1.54|78|||TQV||502637|kg m-2|Precipitable water
1.54|wmo|||p3054|pwat|3054|kg m**-2|Precipitable water
1.55|78|||VP||502638|Pa|Vapour pressure
1.55|wmo|||p3055|vp|3055|Pa|Vapour pressure
1.56|78|||SATD||502639|Pa|Saturation deficit
1.56|wmo|||p3056|satd|3056|Pa|Saturation deficit
1.57|78|||AEVAP_S||502591|kg m-2|Evaporation (s)
1.57|wmo|||e||182|m of water equivalent|Evaporation|lwe_thickness_of_water_evaporation_amount
1.59|78|||PRATE||502640|kg m-2 s-1|Precipitation rate
1.59|wmo|||p3059|prate|3059|kg m**-2 s**-1|Precipitation rate
1.60|78|||TSTM||502641|%|Thunderstorm probability
1.60|wmo|||p3060|tstm|3060|%|Thunderstorm probability
1.61|78|||TOT_PREC||502692|kg m-2|Total Precipitation (Accumulation)
1.61|wmo|2|indicatorOfTypeOfLevel=1,level=0|tp||228228|kg m**-2|Total Precipitation
1.62|78|||PREC_GSP||502602|kg m-2|Large-Scale Precipitation
1.62|wmo|||p3062|lsp|3062|kg m**-2|large scale precipitation
1.63|78|||ACPCP||502642|kg m-2|Convective precipitation (water)
1.63|wmo|||p3063|acpcp|3063|kg m**-2|Convective precipitation (water)|lwe_thickness_of_convective_precipitation_amount
1.64|78|||SRWEQ||502643|kg m-2 s-1|Snow fall rate water equivalent
1.64|wmo|||p3064|srweq|3064|kg m**-2 s**-1|Snow fall rate water equivalent
1.65|78|||W_SNOW||502690|kg m-2|Snow depth water equivalent
1.65|wmo|||sf||228144|kg m**-2|Snow Fall water equivalent
1.66|78|||H_SNOW||502689|m|Snow Depth water equivalent
1.66|wmo|||sd|sde|3066|m|Snow depth|lwe_thickness_of_surface_snow_amount
1.67|78|||MLD||502644|m|Mixed layer depth
1.67|wmo|||p3067|mld|3067|m|Mixed layer depth
1.68|78|||TTHDP||502645|m|Transient thermocline depth
1.68|wmo|||p3068|tthdp|3068|m|Transient thermocline depth
1.69|78|||MTHD||502646|m|Main thermocline depth
1.69|wmo|||p3069|mthd|3069|m|Main thermocline depth
1.70|78|||MTHA||502647|m|Main thermocline depth
1.70|wmo|||p3070|mtha|3070|m|Main thermocline anomaly
1.71|78|||CLCT||502691|%|Total Cloud Cover
1.71|wmo|||tcc||228164|%|Total Cloud Cover
1.72|78|||CLC_CON||502592|%|Convective Cloud Cover
1.72|wmo|||ccc||3072|%|Convective cloud cover|convective_cloud_area_fraction
1.73|78|||CLCL||502593|%|Cloud Cover (800 hPa - Soil)
1.73|wmo|||lcc||3073|%|Low cloud cover
1.74|78|||CLCM||502594|%|Cloud Cover (400 - 800 hPa)
1.74|wmo|||mcc||3074|%|Medium cloud cover
1.75|78|||CLCH||502595|%|Cloud Cover (0 - 400 hPa)
1.75|wmo|||hcc||3075|%|High cloud cover
1.76|78|||TQC||502603|kg m-2|Total Column-Integrated Cloud Water
1.76|wmo|||p260102|cwat|260102|kg m**-2|Cloud water
1.77|78|||BLI||502648|K|Best lifted index (to 500 hPa)
1.77|wmo|||p3077|bli|3077|K|Best lifted index (to 500 hPa)
1.78|78|||SNOW_CON||502600|kg m-2|Convective Snowfall water equivalent (s)
1.78|wmo|||snoc||260011|kg m**-2|Convective snow
1.79|78|||SNOW_GSP||502601|kg m-2|Large-Scale snowfall - water equivalent (Accumulation)
1.79|wmo|||lssf||3079|kg m**-2|Large scale snow
1.80|78|||T_SEA||502649|K|Water temperature
1.80|wmo|||p3080|wtmp|3080|K|Water temperature
1.81|78|||FR_LAND||502588|Proportion|Land Cover (1=land, 0=sea)
1.81|wmo|||lsm||172|(0 - 1)|Land-sea mask|land_binary_mask
1.82|78|||DSLM||502650|m|Deviation of sea-elbel from mean
1.82|wmo|||p3082|dslm|3082|m|Deviation of sea-level from mean
1.83|78|||Z0||502589|m|Surface Roughness length Surface Roughness
1.83|wmo|||sr||173|m|Surface roughness|surface_roughness_length
1.84|78|||ALBEDO_B||502590|%|Albedo (in short-wave, average)
1.84|wmo|||al||260509|%|Albedo|surface_albedo
1.85|78|||T_S||502688|K|Soil Temperature
1.85|wmo|||st||228139|K|Soil temperature
1.86|78|||W_CL||502687|kg m-2|Column-integrated Soil Moisture
1.86|wmo|||sm||228039|kg m**-3|Soil moisture
1.87|78|||PLCOV||502597|%|Plant cover
1.87|wmo|||vegrea||160199|%|Percentage of vegetation
1.88|78|||S||502652||salinity
1.88|wmo|||p3088|s|3088|kg kg**-1|Salinity
1.89|78|||DEN||502653|kg m-3|Density
1.89|wmo|||p3089|den|3089|kg m**-3|Density
1.90|78|||RUNOFF||502598|kg m-2|Water Runoff
1.90|wmo|||ro||205|m|Runoff
1.91|78|||FR_ICE||502654|Proportion|Sea Ice Cover ( 0= free, 1=cover)
1.91|wmo|||p3091|icec|3091|(0 - 1)|Ice cover (1=ice, 0=no ice)
1.92|78|||H_ICE||502655|m|sea Ice Thickness
1.92|wmo|||p3092|icetk|3092|m|Ice thickness
1.93|78|||DICED||502656|degree true|Direction of ice drift
1.93|wmo|||p3093|diced|3093|Degree true|Direction of ice drift
1.94|78|||SICED||502657|m s-1|Speed of ice drift
1.94|wmo|||p3094|siced|3094|m s**-1|Speed of ice drift
1.95|78|||UICE||502658|m s-1|U-component of ice drift
1.95|wmo|||p3095|uice|3095|m s**-1|U-component of ice drift
1.96|78|||VICED||502659|m s-1|V-component of ice drift
1.96|wmo|||p3096|vice|3096|m s**-1|V-component of ice drift
1.97|78|||ICEG||502660|m s-1|Ice growth rate
1.97|wmo|||p3097|iceg|3097|m s**-1|Ice growth rate
1.98|78|||ICED||502695|s-1|Ice divergence
1.98|wmo|||p3098|iced|3098|s**-1|Ice divergence
1.99|78|||SNOW_MELT||500588|kg m-2|Snow melt
1.99|wmo|||p3099|snom|3099|kg m**-2|Snow melt
1.100|78|||SWH||502662|m|Significant height of combined wind waves and swell
1.100|wmo|||p3100|swh|3100|m|Signific.height,combined wind waves+swell
1.101|78|||MDWW||502663|degree true|Direction of wind waves
1.101|wmo|||p3101|mdww|3101|Degree true|Mean direction of wind waves
1.102|78|||SHWW||502664|m|Significant height of wind waves
1.102|wmo|||p3102|shww|3102|m|Significant height of wind waves
1.103|78|||MPWW||502665|s|Mean period of wind waves
1.103|wmo|||p3103|mpww|3103|s|Mean period of wind waves
1.104|78|||MDTS||502666|degree coming from|Mean direction of total swell
1.104|wmo|||p3104|swdir|3104|Degree true|Direction of swell waves
1.105|78|||SHTS||502667|m|Significant height of swell waves
1.105|wmo|||p3105|swell|3105|m|Significant height of swell waves
1.106|78|||MPTS||502668|s|Swell Mean Period
1.106|wmo|||p3106|swper|3106|s|Mean period of swell waves
1.107|wmo|||p3107|mdps|3107|Degree true|Primary wave direction
1.108|wmo|||p3108|mpps|3108|s|Primary wave mean period
1.109|78|||DIRSW||502671|degree true|Secondary wave direction
1.109|wmo|||p3109|dirsw|3109|Degree true|Secondary wave direction
1.110|78|||SWP||502672|s|Secondary wave period
1.110|wmo|||p3110|swp|3110|s|Secondary wave mean period
1.111|78|||ASOB_S||502673|w m-2|Net short wave radiation flux (at the surface)
1.111|wmo|||p3111|nswrs|3111|W m**-2|Net short-wave radiation flux (surface)
1.112|78|||ATHB_S||502674|w m-2|Net long wave radiation flux (m) (at the surface)
1.112|wmo|||p3112|nlwrs|3112|W m**-2|Net long-wave radiation flux (surface)
1.113|78|||ASOB_T||502675|W m-2|Net short wave radiation flux
1.113|wmo|||p3113|nswrt|3113|W m**-2|Net short-wave radiation flux(atmosph.top)
1.114|78|||NLWRT||502676|W m-2|Net long-wave radiation flux(atmosph.top)
1.114|wmo|||p3114|nlwrt|3114|W m**-2|Net long-wave radiation flux(atmosph.top)
1.115|78|||LWAVR||502677|W m-2|Long wave radiation flux
1.115|wmo|||p3115|lwavr|3115|W m**-2|Long wave radiation flux
1.116|78|||SWAVR||502678|W m-2|Short wave radiation flux
1.116|wmo|||p3116|swavr|3116|W m**-2|Short wave radiation flux
1.117|78|||GRAD||502679|W m-2|Global radiation flux
1.117|wmo|||p3117|grad|3117|W m**-2|Global radiation flux
1.118|78|||BTMP||502596|K|Brightness Temperature
1.118|wmo|||btmp||194|K|Brightness temperature
1.119|78|||LWRAD||502680||Radiance (with respect to wave number)
1.119|wmo|||p3119|lwrad|3119|W m**-1 sr**-1|Radiance (with respect to wave number)
1.120|78|||SWRAD||502681||Radiance (with respect to wave length)
1.120|wmo|||p3120|swrad|3120|W m**-3 sr**-1|Radiance (with respect to wave length)
1.121|78|||ALHFL_S||502578|W m-2|Latent Heat Net Flux (m)
1.121|wmo|||lhf||3121|W m**-2|Latent heat flux|surface_upward_latent_heat_flux
1.122|78|||ASHFL_S||502577|W m-2|Sensible Heat Net Flux (m)
1.122|wmo|||shf||3122|W m**-2|Sensible heat flux|surface_upward_sensible_heat_flux
1.123|78|||BLD||502576|W m-2|Boundary Layer Dissipitation
1.123|wmo|||bld||3123|W m**-2|Boundary layer dissipation|kinetic_energy_dissipation_in_atmosphere_boundary_layer
1.124|78|||AUMFL_S||502682|N m-2|Momentum Flux, U-Component (m)
1.124|wmo|||p3124|uflx|3124|N m**-2|Momentum flux, u-component
1.125|78|||AVMFL_S||502683|N m-2|Momentum Flux, V-Component (m)
1.125|wmo|||p3125|vflx|3125|N m**-2|Momentum flux, v-component
1.126|78|||WMIXE||502684|J|Wind mixing energy
1.126|wmo|||p3126|wmixe|3126|J|Wind mixing energy
1.127|78|||IMGD||502685||Image data
1.127|wmo|||p3127|imgd|3127|~|Image data
2.1|78|1|indicatorOfTypeOfLevel=1|PS||500000|Pa|Pressure (S) (not reduced)
2.1|78|||P||500001|Pa|Pressure
2.1|wmo|||pres||54|Pa|Pressure
2.1|wmo|1|indicatorOfTypeOfLevel=1|sp||134|Pa|Surface pressure|surface_air_pressure
2.2|78|||PMSL||500002|Pa|Pressure Reduced to MSL
2.2|wmo|||msl||151|Pa|Mean sea level pressure|air_pressure_at_mean_sea_level
2.3|78|1|indicatorOfTypeOfLevel=1|DPSDT||500003|Pa s-1|Pressure Tendency (S)
2.3|wmo|||p3003|ptend|3003|Pa s**-1|Pressure tendency
2.4|78|||POT_VORTIC||500544|K m2 kg-1 s-1|Potential vorticity
2.4|wmo|||pv||60|K m**2 kg**-1 s**-1|Potential vorticity
2.5|78|||ICAHT||500590|m|ICAO Standard Atmosphere reference height
2.5|wmo|||p3005|icaht|3005|m|ICAO Standard Atmosphere reference height
2.6|78|1|indicatorOfTypeOfLevel=1|FIS||500004|m2 s-2|Geopotential (S)
2.6|78|1|indicatorOfTypeOfLevel=110|FIF||500005|m2 s-2|Geopotential (full lev)
2.6|78|||FI||500006|m2 s-2|Geopotential
2.6|wmo|||z||129|m**2 s**-2|Geopotential|geopotential
2.7|78|||GH||500568|gpm|Geopotential height
2.7|78|1|indicatorOfTypeOfLevel=1|OROG||502559|gpm|Geopotential height
2.7|wmo|||gh||156|gpm|Geopotential height|geopotential_height
2.7|wmo|1|indicatorOfTypeOfLevel=1|orog||228002|m|Orography
2.8|78|1|indicatorOfTypeOfLevel=1|HSURF||500007|m|Geometric Height of the earths surface above sea level
2.8|78|1|indicatorOfTypeOfLevel=109|HHL||500008|m|Geometric Height of the layer limits above sea level(NN)
2.8|78|||HSURF||502496|m|Geometric Height
2.8|wmo|||p3008|h|3008|m|Geometrical height
2.9|78|||HSTDV||502497|m|Standard devation of height
2.9|wmo|||p3009|hstdv|3009|m|Standard deviation of height
2.10|78|||TO3||500009|DU|Total Column Integrated Ozone
2.10|wmo|||tco3||206|kg m**-2|Total column ozone|atmosphere_mass_content_of_ozone
2.11|78|1|indicatorOfTypeOfLevel=1|T_G||500010|K|Temperature (G)
2.11|78|2|indicatorOfTypeOfLevel=105,level=2|T_2M||500011|K|2m Temperature
2.11|78|3|indicatorOfTypeOfLevel=105,timeRangeIndicator=3,level=2|T_2M_CL||500013|K|Climat. temperature, 2m Temperature
2.11|78|||T||500014|K|Temperature
2.11|wmo|||t||130|K|Temperature|air_temperature
2.11|wmo|2|indicatorOfTypeOfLevel=105,level=2|t2m|2t|167|K|2 metre temperature
2.12|78|||VTMP||502397|K|Virtual Temperature
2.12|wmo|||p300012|vtmp|300012|K|Virtual temperature
2.13|78|||PT||502693|K|Potential temperature
2.13|wmo|||pt||3|K|Potential temperature
2.14|78|||PAPT||502499|K|Pseudo-adiabatic potential Temperature
2.14|wmo|||p3014|papt|3014|K|Pseudo-adiabatic potential temperature
2.15|78|2|indicatorOfTypeOfLevel=105,level=2|TMAX_2M||500015|K|Max 2m Temperature (i)
2.15|78|3|indicatorOfTypeOfLevel=105,timeRangeIndicator=0,level=2|TMAX_2M||500417|K|Max 2m Temperature (i) Initialisation
2.15|78|3|indicatorOfTypeOfLevel=105,timeRangeIndicator=1,level=2|TMAX_2M||500582|K|Max 2m Temperature (i) Initialisation
2.15|78|||TMAX||502501|K|Max Temperature
2.15|wmo|2|indicatorOfTypeOfLevel=105,level=2|mx2t6||121|K|Maximum temperature at 2 metres in the last 6 hours
2.15|wmo|||p3015|tmax|3015|K|Maximum temperature
2.16|78|2|indicatorOfTypeOfLevel=105,level=2|TMIN_2M||500016|K|Min 2m Temperature (i)
2.16|78|3|indicatorOfTypeOfLevel=105,timeRangeIndicator=0,level=2|TMIN_2M||500418|K|Min 2m Temperature (i) Initialisation
2.16|78|3|indicatorOfTypeOfLevel=105,timeRangeIndicator=1,level=2|TMIN_2M||500583|K|Min 2m Temperature (i) Initialisation
2.16|78|||TMIN||502502|K|Min Temperature
2.16|wmo|2|indicatorOfTypeOfLevel=105,level=2|mn2t6||122|K|Minimum temperature at 2 metres in the last 6 hours
2.16|wmo|||p3016|tmin|3016|K|Minimum temperature
2.17|78|2|indicatorOfTypeOfLevel=105,level=2|TD_2M||500017|K|2m Dew Point Temperature
2.17|78|3|indicatorOfTypeOfLevel=105,timeRangeIndicator=3,level=2|TD_2M_AV||500018|K|2m Dew Point Temperature (AV)
2.17|78|||TD||502503|K|Dew Point Temperature
2.17|wmo|2|indicatorOfTypeOfLevel=105,level=2|d2m|2d|168|K|2 metre dewpoint temperature
2.17|wmo|||p3017|dpt|3017|K|Dew point temperature
2.18|78|||DEPR||502504|K|Dew point depression(or deficit)
2.18|wmo|||p3018|depr|3018|K|Dew point depression (or deficit)
2.19|78|||LAPSE_RATE||500642|K m-1|Lapse rate
2.19|wmo|||p3019|lapr|3019|K m**-1|Lapse rate
2.20|78|||VIS||502505|m|Visibility
2.20|wmo|||p3020|vis|3020|m|Visibility
2.21|78|||DBZ_MAX||500019|Numeric|Radar spectra (1)
2.21|wmo|||p3021|rdsp1|3021|~|Radar spectra (1)
2.22|78|||RDSP2||502506|Numeric|Radar spectra (2)
2.22|wmo|||p3022|rdsp2|3022|~|Radar spectra (2)
2.23|78|||RDSP3||502507|Numeric|Radar spectra (3)
2.23|wmo|||p3023|rdsp3|3023|~|Radar spectra (3)
2.24|78|||PLI||502508|Numeric|Parcel lifted index (to 500 hPa)
2.24|wmo|||p3024|pli|3024|K|Parcel lifted index (to 500 hPa)
2.25|78|||TA||502509|K|Temperature anomaly
2.25|wmo|||p3025|ta|3025|K|Temperature anomaly
2.26|78|||PRESA||502510|Pa|Pressure anomaly
2.26|wmo|||p3026|presa|3026|Pa|Pressure anomaly
2.27|78|||GPA||502511|gpm|Geopotential height anomaly
2.27|wmo|||p3027|gpa|3027|gpm|Geopotential height anomaly
2.28|78|||WVSP1||500020|Numeric|Wave spectra (1)
2.28|wmo|||p3028|wvsp1|3028|~|Wave spectra (1)
2.29|78|||WVSP2||500021|Numeric|Wave spectra (2)
2.29|wmo|||p3029|wvsp2|3029|~|Wave spectra (2)
2.30|78|||WVSP3||500022|Numeric|Wave spectra (3)
2.30|wmo|||p3030|wvsp3|3030|~|Wave spectra (3)
2.31|78|2|indicatorOfTypeOfLevel=105,level=10|DD_10M||500023|degree true|Wind Direction (DD_10M)
2.31|78|||DD||500024|degree true|Wind Direction (DD)
2.31|wmo|||p3031|wdir|3031|Degree true|Wind direction
2.32|78|2|indicatorOfTypeOfLevel=105,level=10|SP_10M||500025|m s-1|Wind speed (SP_10M)
2.32|78|||SP||500026|m s-1|Wind speed (SP)
2.32|wmo|||ws||10|m s**-1|Wind speed
2.33|78|2|indicatorOfTypeOfLevel=105,level=10|U_10M||500027|m s-1|U-Component of Wind
2.33|78|||U||500028|m s-1|U-Component of Wind
2.33|wmo|||u||131|m s**-1|U component of wind|eastward_wind
2.33|wmo|2|indicatorOfTypeOfLevel=105,level=10|u10|10u|165|m s**-1|10 metre U wind component
2.34|78|2|indicatorOfTypeOfLevel=105,level=10|V_10M||500029|m s-1|V-Component of Wind
2.34|78|||V||500030|m s-1|V-Component of Wind
2.34|wmo|||v||132|m s**-1|V component of wind|northward_wind
2.34|wmo|2|indicatorOfTypeOfLevel=105,level=10|v10|10v|166|m s**-1|10 metre V wind component
2.35|78|||STRF||502334|m2 s-1|Stream function
2.35|wmo|||strf||1|m**2 s**-1|Stream function
2.36|78|||VPOT||502335|m2 s-1|Velocity potential
2.36|wmo|||vp||2|m**2 s**-1|Velocity potential
2.37|78|||MNTSF||502512|m-2/s-2|Montgomery stream Function
2.37|wmo|||p3037|mntsf|3037|m**2 s**-2|Montgomery stream Function
2.38|78|||SGCVV||502514|s-1|Sigma coordinate vertical velocity
2.38|wmo|||p3038|sgcvv|3038|s**-1|Sigma coordinate vertical velocity
2.39|78|||OMEGA||500031|Pa s-1|Vertical Velocity (Pressure) ( omega=dp/dt )
2.39|wmo|||w||135|Pa s**-1|Vertical velocity|lagrangian_tendency_of_air_pressure
2.40|78|||W||500032|m s-1|Vertical Velocity (Geometric) (w)
2.41|78|||ABSV||500477|s-1|Absolute Vorticity
2.41|wmo|||p3041|absv|3041|s**-1|Absolute vorticity
2.42|78|||ABSD||502515|s-1|Absolute divergence
2.42|wmo|||p3042|absd|3042|s**-1|Absolute divergence
2.43|78|||RELV||503350|s-1|relative vorticity
2.43|wmo|||vo||138|s**-1|Vorticity (relative)|atmosphere_relative_vorticity
2.44|78|||RDIV||500569|s-1|Relative Divergenz
2.44|wmo|||d||155|s**-1|Divergence|divergence_of_wind
2.45|78|||VUCSH||502516|s-1|Vertical u-component shear
2.45|wmo|||p3045|vucsh|3045|s**-1|Vertical u-component shear
2.46|78|||VVCSH||502517|s-1|Vertical v-component shear
2.46|wmo|||p3046|vvcsh|3046|s**-1|Vertical v-component shear
2.47|78|||DIRC||502518|degree true|Direction of current
2.47|wmo|||p3047|dirc|3047|Degree true|Direction of current
2.48|78|||SPC||502519|m s-1|Speed of current
2.48|wmo|||p3048|spc|3048|m s**-1|Speed of current
2.49|78|||UCURR||502520|m s-1|U-component of current
2.49|wmo|||p3049|ucurr|3049|m s**-1|U-component of current
2.50|78|||VCURR||502521|m s-1|V-component of current
2.50|wmo|||p3050|vcurr|3050|m s**-1|V-component of current
2.51|78|2|indicatorOfTypeOfLevel=105,level=2|QV_2M||500034|kg kg-1|Specific Humidity (2m)
2.51|78|||QV||500035|kg kg-1|Specific Humidity
2.51|78|1|indicatorOfTypeOfLevel=1|QV_S||500905|kg kg-1|Specific Humidity (S)
2.51|wmo|||q||133|kg kg**-1|Specific humidity|specific_humidity
2.52|78|2|indicatorOfTypeOfLevel=105,level=2|RELHUM_2M||500036|%|2m Relative Humidity
2.52|78|||RELHUM||500037|%|Relative Humidity
2.52|wmo|||r||157|%|Relative humidity|relative_humidity
2.53|78|||MIXR||502522|kg kg-1|Humidity mixing ratio
2.53|wmo|||p3053|mixr|3053|kg kg**-1|Humidity mixing ratio
2.54|78|||TQV||500038|kg m-2|Total column integrated water vapour
2.54|wmo|||p3054|pwat|3054|kg m**-2|Precipitable water
2.55|78|||VP||502523|Pa|Vapour pressure
2.55|wmo|||p3055|vp|3055|Pa|Vapour pressure
2.56|78|||SATD||502524|Pa|Saturation deficit
2.56|wmo|||p3056|satd|3056|Pa|Saturation deficit
2.57|78|1|indicatorOfTypeOfLevel=1|AEVAP_S||500039|kg m-2|Evaporation (s)
2.57|78|2|indicatorOfTypeOfLevel=1,timeRangeIndicator=0|AEVAP_S||500416|kg m-2|Evaporation (s) Initialisation
2.57|78|||AEVAP_S||502490||Evaporation (s)
2.57|wmo|||e||182|m of water equivalent|Evaporation|lwe_thickness_of_water_evaporation_amount
2.58|78|||TQI||500040|kg m-2|Total Column-Integrated Cloud Ice
2.59|78|||PRATE||502525|kg m-2 s-1|Precipitation rate
2.59|wmo|||p3059|prate|3059|kg m**-2 s**-1|Precipitation rate
2.60|78|||TSTM||502526|%|Thunderstorm probability
2.60|wmo|||p3060|tstm|3060|%|Thunderstorm probability
2.61|78|||TOT_PREC||500041|kg m-2|Total Precipitation (Accumulation)
2.61|78|1|timeRangeIndicator=5|TOT_PREC_D||500401|kg m-2|Total Precipitation Difference
2.61|78|1|timeRangeIndicator=0|TOT_PREC||500404|kg m-2|Total Precipitation (Accumulation) Initialisation
2.61|78|1|timeRangeIndicator=1|TOT_PREC||500425|kg m-2|Total Precipitation (Accumulation) Initialisation
2.61|wmo|2|indicatorOfTypeOfLevel=1,level=0|tp||228228|kg m**-2|Total Precipitation
2.62|78|1|timeRangeIndicator=4|PREC_GSP||500042|kg m-2|Large-Scale Precipitation (Accumulation)
2.62|wmo|||p3062|lsp|3062|kg m**-2|large scale precipitation
2.63|78|1|timeRangeIndicator=4|PREC_CON||500043|kg m-2|Convective Precipitation (Accumulation)
2.63|78|1|timeRangeIndicator=5|PREC_CON_D||500547|kg m-2|Convective Precipitation (difference)
2.63|78|||ACPCP||502527|kg m-2|Convective precipitation (water)
2.63|wmo|||p3063|acpcp|3063|kg m**-2|Convective precipitation (water)|lwe_thickness_of_convective_precipitation_amount
2.64|78|||SRWEQ||502528|kg m-2 s-1|Snow fall rate water equivalent
2.64|wmo|||p3064|srweq|3064|kg m**-2 s**-1|Snow fall rate water equivalent
2.65|78|||W_SNOW||500044|kg m-2|Snow depth water equivalent
2.65|wmo|||sf||228144|kg m**-2|Snow Fall water equivalent
2.66|78|||H_SNOW||500045|m|Snow Depth
2.66|wmo|||sd|sde|3066|m|Snow depth|lwe_thickness_of_surface_snow_amount
2.67|78|||MLD||502529|m|Mixed layer depth
2.67|wmo|||p3067|mld|3067|m|Mixed layer depth
2.68|78|||TTHDP||502530|m|Transient thermocline depth
2.68|wmo|||p3068|tthdp|3068|m|Transient thermocline depth
2.69|78|||MTHD||502531|m|Main thermocline depth
2.69|wmo|||p3069|mthd|3069|m|Main thermocline depth
2.70|78|||MTHA||502532|m|Main thermocline depth
2.70|wmo|||p3070|mtha|3070|m|Main thermocline anomaly
2.71|78|||CLCT||500046|%|Total Cloud Cover
2.71|wmo|||tcc||228164|%|Total Cloud Cover
2.72|78|||CLC_CON||500047|%|Convective Cloud Cover
2.72|wmo|||ccc||3072|%|Convective cloud cover|convective_cloud_area_fraction
2.73|78|1|indicatorOfTypeOfLevel=1|CLCL||500048|%|Cloud Cover (800 hPa - Soil)
2.73|78|||CLCL||502491||Cloud Cover (800 hPa - Soil)
2.73|wmo|||lcc||3073|%|Low cloud cover
2.74|78|1|indicatorOfTypeOfLevel=1|CLCM||500049|%|Cloud Cover (400 - 800 hPa)
2.74|78|||CLCM||502492||Cloud Cover (400 - 800 hPa)
2.74|wmo|||mcc||3074|%|Medium cloud cover
2.75|78|1|indicatorOfTypeOfLevel=1|CLCH||500050|%|Cloud Cover (0 - 400 hPa)
2.75|78|||CLCH||502493||Cloud Cover (0 - 400 hPa)
2.75|wmo|||hcc||3075|%|High cloud cover
2.76|78|||TQC||500051|kg m-2|Total Column-Integrated Cloud Water
2.76|wmo|||p260102|cwat|260102|kg m**-2|Cloud water
2.77|78|||BLI||502533|K|Best lifted index (to 500 hPa)
2.77|wmo|||p3077|bli|3077|K|Best lifted index (to 500 hPa)
2.78|78|||SNOW_CON||500052|kg m-2|Convective Snowfall water equivalent (s)
2.78|78|1|timeRangeIndicator=0|SNOW_CON||500411|kg m-2|Convective Snowfall water equivalent (s) Initialisation
2.78|78|1|timeRangeIndicator=1|SNOW_CON||500424|kg m-2|Convective Snowfall water equivalent (s) Initialisation
2.78|wmo|||snoc||260011|kg m**-2|Convective snow
2.79|78|||SNOW_GSP||500053|kg m-2|Large-Scale snowfall - water equivalent (Accumulation)
2.79|78|1|timeRangeIndicator=0|SNOW_GSP||500409|kg m-2|Large-Scale snowfall - water equivalent (Accumulation) Initialisation
2.79|78|1|timeRangeIndicator=1|SNOW_GSP||500423|kg m-2|Large-Scale snowfall - water equivalent (Accumulation) Initialisation
2.79|wmo|||lssf||3079|kg m**-2|Large scale snow
2.80|78|||T_SEA||500475|K|Water temperature
2.80|wmo|||p3080|wtmp|3080|K|Water temperature
2.81|78|||FR_LAND||500054|Proportion|Land Cover (1=land, 0=sea)
2.81|wmo|||lsm||172|(0 - 1)|Land-sea mask|land_binary_mask
2.82|78|||DSLM||502534|m|Deviation of sea-elbel from mean
2.82|wmo|||p3082|dslm|3082|m|Deviation of sea-level from mean
2.83|78|||Z0||500055|m|Surface Roughness length Surface Roughness
2.83|wmo|||sr||173|m|Surface roughness|surface_roughness_length
2.84|78|||ALB_RAD||500056|%|Albedo (in short-wave)
2.84|78|1|timeRangeIndicator=3|ALBEDO_B||500057|%|Albedo (in short-wave, average)
2.84|wmo|||al||260509|%|Albedo|surface_albedo
2.85|78|2|indicatorOfTypeOfLevel=111,level=36|T_CL||500058|K|Soil Temperature  ( 36 cm depth, vv=0h)
2.85|78|2|indicatorOfTypeOfLevel=111,level=41|T_CL_LM||500059|K|Soil Temperature (41 cm depth)
2.85|78|2|indicatorOfTypeOfLevel=111,level=9|T_M||500060|K|Soil Temperature
2.85|78|1|indicatorOfTypeOfLevel=111|T_S||500061|K|Soil Temperature
2.85|78|1|indicatorOfTypeOfLevel=112|T_S_L||500579|K|Soil Temperature (layer)
2.85|78|||T_S||502560|K|Soil Temperature
2.85|wmo|||st||228139|K|Soil temperature
2.86|78|3|indicatorOfTypeOfLevel=112,topLevel=100,bottomLevel=190|W_CL||500062|kg m-2|Column-integrated Soil Moisture
2.86|78|3|indicatorOfTypeOfLevel=112,topLevel=0,bottomLevel=10|W_G1||500063|kg m-2|Column-integrated Soil Moisture (1) 0 -10 cm
2.86|78|3|indicatorOfTypeOfLevel=112,topLevel=10,bottomLevel=100|W_G2||500064|kg m-2|Column-integrated Soil Moisture (2) 10-100cm
2.86|78|3|indicatorOfTypeOfLevel=112,topLevel=0,bottomLevel=7|W_G3||500580|kg m-2|Soil Moisture Content (0-7 cm)
2.86|78|3|indicatorOfTypeOfLevel=112,topLevel=7,bottomLevel=50|W_G4||500581|kg m-2|Soil Moisture Content (7-50 cm)
2.86|78|||W_CL||502535|kg m-2|Column-integrated Soil Moisture
2.86|wmo|||sm||228039|kg m**-3|Soil moisture
2.87|78|||PLCOV||500065|%|Plant cover
2.87|wmo|||vegrea||160199|%|Percentage of vegetation
2.88|78|||SALT_LK||502333|kg kg-1|salinity
2.88|wmo|||p3088|s|3088|kg kg**-1|Salinity
2.89|78|||DEN||500545|kg m-3|Density
2.89|wmo|||p3089|den|3089|kg m**-3|Density
2.90|78|1|topLevel=10|RUNOFF_G||500066|kg m-2|Water Runoff
2.90|78|1|topLevel=0|RUNOFF_S||500068|kg m-2|Water Runoff (s)
2.90|78|||RUNOFF||502495||Water Runoff
2.90|wmo|||ro||205|m|Runoff
2.91|78|||FR_ICE||500069|Proportion|Sea Ice Cover ( 0= free, 1=cover)
2.91|wmo|||p3091|icec|3091|(0 - 1)|Ice cover (1=ice, 0=no ice)
2.92|78|||H_ICE||500070|m|Sea Ice Thickness
2.92|wmo|||p3092|icetk|3092|m|Ice thickness
2.93|78|||DICED||502536|degree true|Direction of ice drift
2.93|wmo|||p3093|diced|3093|Degree true|Direction of ice drift
2.94|78|||SICED||502537|m s-1|Speed of ice drift
2.94|wmo|||p3094|siced|3094|m s**-1|Speed of ice drift
2.95|78|||UICE||502538|m s-1|U-component of ice drift
2.95|wmo|||p3095|uice|3095|m s**-1|U-component of ice drift
2.96|78|||VICED||502539|m s-1|V-component of ice drift
2.96|wmo|||p3096|vice|3096|m s**-1|V-component of ice drift
2.97|78|||ICEG||502540|m s-1|Ice growth rate
2.97|wmo|||p3097|iceg|3097|m s**-1|Ice growth rate
2.98|78|||ICED||502694|s-1|Ice divergence
2.98|wmo|||p3098|iced|3098|s**-1|Ice divergence
2.99|78|||SNOW||502542|kg m-2|Snow melt
2.99|wmo|||p3099|snom|3099|kg m**-2|Snow melt
2.100|78|||SWH||500071|m|Significant height of combined wind waves and swell
2.100|wmo|||p3100|swh|3100|m|Signific.height,combined wind waves+swell
2.101|78|||MDWW||500072|degree true|Direction of wind waves
2.101|wmo|||p3101|mdww|3101|Degree true|Mean direction of wind waves
2.102|78|||SHWW||500073|m|Significant height of wind waves
2.102|wmo|||p3102|shww|3102|m|Significant height of wind waves
2.103|78|||MPWW||500074|s|Mean period of wind waves
2.103|wmo|||p3103|mpww|3103|s|Mean period of wind waves
2.104|78|||MDTS||500075|degree coming from|Mean direction of total swell
2.104|wmo|||p3104|swdir|3104|Degree true|Direction of swell waves
2.105|78|||SHTS||500076|m|Significant height of total swell
2.105|wmo|||p3105|swell|3105|m|Significant height of swell waves
2.106|78|||MPTS||500077|s|Mean period of total swell
2.106|wmo|||p3106|swper|3106|s|Mean period of swell waves
2.107|wmo|||p3107|mdps|3107|Degree true|Primary wave direction
2.108|wmo|||p3108|mpps|3108|s|Primary wave mean period
2.109|78|||DIRSW||502545|degree true|Secondary wave direction
2.109|wmo|||p3109|dirsw|3109|Degree true|Secondary wave direction
2.110|78|||SWP||502546|s|Secondary wave period
2.110|wmo|||p3110|swp|3110|s|Secondary wave mean period
2.111|78|2|indicatorOfTypeOfLevel=1,timeRangeIndicator=3|ASOB_S||500078|W m-2|Net short wave radiation flux (at the surface)
2.111|78|1|indicatorOfTypeOfLevel=1|SOBS_RAD||500079|W m-2|Net short wave radiation flux (at the surface)
2.111|78|2|indicatorOfTypeOfLevel=1,timeRangeIndicator=1|ASOB_S||500421|W m-2|Net short wave radiation flux (at the surface)
2.111|78|||ASOB_S||502547|W m-2|Net short wave radiation flux (at the surface)
2.111|wmo|||p3111|nswrs|3111|W m**-2|Net short-wave radiation flux (surface)
2.112|78|2|indicatorOfTypeOfLevel=1,timeRangeIndicator=3|ATHB_S||500080|W m-2|Net long wave radiation flux (m) (at the surface)
2.112|78|1|indicatorOfTypeOfLevel=1|THBS_RAD||500081|W m-2|Net long wave radiation flux
2.112|78|2|indicatorOfTypeOfLevel=1,timeRangeIndicator=1|ATHB_S||500422|W m-2|Net long wave radiation flux
2.112|78|||ATHB_S||502548|W m-2|Net long wave radiation flux (m) (at the surface)
2.112|wmo|||p3112|nlwrs|3112|W m**-2|Net long-wave radiation flux (surface)
2.113|78|2|indicatorOfTypeOfLevel=8,timeRangeIndicator=3|ASOB_T||500082|W m-2|Net short wave radiation flux (on the model top)
2.113|78|1|indicatorOfTypeOfLevel=8|SOBT_RAD||500083|W m-2|Net short wave radiation flux
2.113|78|2|indicatorOfTypeOfLevel=8,timeRangeIndicator=1|ASOB_T||500419|W m-2|Net short wave radiation flux
2.113|78|||ASOB_T||502549|W m-2|Net short wave radiation flux
2.113|wmo|||p3113|nswrt|3113|W m**-2|Net short-wave radiation flux(atmosph.top)
2.114|78|2|indicatorOfTypeOfLevel=8,timeRangeIndicator=3|ATHB_T||500084|W m-2|Net long wave radiation flux (m) (on the model top)
2.114|78|1|indicatorOfTypeOfLevel=8|THBT_RAD||500085|W m-2|Net long wave radiation flux
2.114|78|2|indicatorOfTypeOfLevel=8,timeRangeIndicator=1|ATHB_T||500420|W m-2|Net long wave radiation flux
2.114|78|||NLWRT||502550|W m-2|Net long-wave radiation flux(atmosph.top)
2.114|wmo|||p3114|nlwrt|3114|W m**-2|Net long-wave radiation flux(atmosph.top)
2.115|78|||LWAVR||502551|W m-2|Long wave radiation flux
2.115|wmo|||p3115|lwavr|3115|W m**-2|Long wave radiation flux
2.116|78|||SWAVR||502552|W m-2|Short wave radiation flux
2.116|wmo|||p3116|swavr|3116|W m**-2|Short wave radiation flux
2.117|78|||GRAD||500593|W m-2|Global radiation flux
2.117|wmo|||p3117|grad|3117|W m**-2|Global radiation flux
2.118|78|||BTMP||502494||Brightness Temperature
2.118|wmo|||btmp||194|K|Brightness temperature
2.119|78|||LWRAD||502553||Radiance (with respect to wave number)
2.119|wmo|||p3119|lwrad|3119|W m**-1 sr**-1|Radiance (with respect to wave number)
2.120|78|||SWRAD||502554||Radiance (with respect to wave length)
2.120|wmo|||p3120|swrad|3120|W m**-3 sr**-1|Radiance (with respect to wave length)
2.121|78|2|indicatorOfTypeOfLevel=1,timeRangeIndicator=3|ALHFL_S||500086|W m-2|Latent Heat Net Flux (m)
2.121|78|2|indicatorOfTypeOfLevel=1,timeRangeIndicator=1|ALHFL_S||500428|W m-2|Latent Heat Net Flux (m) Initialisation
2.121|78|1|indicatorOfTypeOfLevel=1|LHFL_S||502317|W m-2|Latent Heat Net Flux - instant - at surface
2.121|78|||ALHFL_S||502488||Latent Heat Net Flux (m)
2.121|wmo|||lhf||3121|W m**-2|Latent heat flux|surface_upward_latent_heat_flux
2.122|78|2|indicatorOfTypeOfLevel=1,timeRangeIndicator=3|ASHFL_S||500087|W m-2|Sensible Heat Net Flux (m)
2.122|78|2|indicatorOfTypeOfLevel=1,timeRangeIndicator=1|ASHFL_S||500429|W m-2|Sensible Heat Net Flux (m) Initialisation
2.122|78|1|indicatorOfTypeOfLevel=1|SHFL_S||502318||Sensible Heat Net Flux - instant - at surface
2.122|78|||ASHFL_S||502487||Sensible Heat Net Flux (m)
2.122|wmo|||shf||3122|W m**-2|Sensible heat flux|surface_upward_sensible_heat_flux
2.123|78|||BLD||502486|W m-2|Boundary Layer Dissipitation
2.123|wmo|||bld||3123|W m**-2|Boundary layer dissipation|kinetic_energy_dissipation_in_atmosphere_boundary_layer
2.124|78|2|indicatorOfTypeOfLevel=1,timeRangeIndicator=3|AUMFL_S||500088|N m-2|Momentum Flux, U-Component (m)
2.124|78|2|indicatorOfTypeOfLevel=1,timeRangeIndicator=1|AUMFL_S||500430|N m-2|Momentum Flux, U-Component (m) Initialisation
2.124|78|||AUMFL_S||502555|N m-2|Momentum Flux, U-Component (m)
2.124|78|1|indicatorOfTypeOfLevel=1|UMFL_S||503063|N m-2|Momentum Flux, U-Component (m)
2.124|wmo|||p3124|uflx|3124|N m**-2|Momentum flux, u-component
2.125|78|2|indicatorOfTypeOfLevel=1,timeRangeIndicator=3|AVMFL_S||500089|N m-2|Momentum Flux, V-Component (m)
2.125|78|2|indicatorOfTypeOfLevel=1,timeRangeIndicator=1|AVMFL_S||500431|N m-2|Momentum Flux, V-Component (m) Initialisation
2.125|78|||AVMFL_S||502556|N m-2|Momentum Flux, V-Component (m)
2.125|78|1|indicatorOfTypeOfLevel=1|VMFL_S||503064|N m-2|Momentum Flux, V-Component (m)
2.125|wmo|||p3125|vflx|3125|N m**-2|Momentum flux, v-component
2.126|78|||WMIXE||502557|J|Wind mixing energy
2.126|wmo|||p3126|wmixe|3126|J|Wind mixing energy
2.127|78|||IMGD||502558||Image data
2.127|wmo|||p3127|imgd|3127|~|Image data
3.1|78|||P||502358|Pa|Pressure
3.1|78|1|indicatorOfTypeOfLevel=1|PS||502366|Pa|Pressure (S) (not reduced)
3.1|wmo|||pres||54|Pa|Pressure
3.1|wmo|1|indicatorOfTypeOfLevel=1|sp||134|Pa|Surface pressure|surface_air_pressure
3.2|78|||PMSL||502373|Pa|Pressure Reduced to MSL
3.2|wmo|||msl||151|Pa|Mean sea level pressure|air_pressure_at_mean_sea_level
3.3|78|||DPSDT||502401|Pa s-1|Pressure Tendency
3.3|wmo|||p3003|ptend|3003|Pa s**-1|Pressure tendency
3.4|78|||POT_VORTIC||502360|K m2 kg-1 s-1|Potential vorticity
3.4|wmo|||pv||60|K m**2 kg**-1 s**-1|Potential vorticity
3.5|78|||ICAHT||502402|m|ICAO Standard Atmosphere reference height
3.5|wmo|||p3005|icaht|3005|m|ICAO Standard Atmosphere reference height
3.6|78|||FIS||502361|m2 s-2|Geopotential
3.6|wmo|||z||129|m**2 s**-2|Geopotential|geopotential
3.7|78|||GH||502375|gpm|Geopotential height
3.7|78|1|indicatorOfTypeOfLevel=1|OROG||502480|gpm|Geopotential height
3.7|wmo|||gh||156|gpm|Geopotential height|geopotential_height
3.7|wmo|1|indicatorOfTypeOfLevel=1|orog||228002|m|Orography
3.8|78|||HSURF||502403|m|Geometric Height
3.8|wmo|||p3008|h|3008|m|Geometrical height
3.9|78|||HSTDV||502498|m|Standard devation of height
3.9|wmo|||p3009|hstdv|3009|m|Standard deviation of height
3.10|78|||TO3||502391|DU|Total Column Integrated Ozone
3.10|wmo|||tco3||206|kg m**-2|Total column ozone|atmosphere_mass_content_of_ozone
3.11|78|1|indicatorOfTypeOfLevel=1|T_G||502350|K|Temperature (G)
3.11|78|||T||502364|K|Temperature
3.11|78|2|indicatorOfTypeOfLevel=105,level=2|T_2M||502379|K|2m Temperature
3.11|wmo|||t||130|K|Temperature|air_temperature
3.11|wmo|2|indicatorOfTypeOfLevel=105,level=2|t2m|2t|167|K|2 metre temperature
3.12|78|||VTMP||502398|K|Virtual Temperature
3.12|wmo|||p300012|vtmp|300012|K|Virtual temperature
3.13|78|||PT||502563|K|Potential temperature
3.13|wmo|||pt||3|K|Potential temperature
3.14|78|||PAPT||502500|K|Pseudo-adiabatic potential Temperature
3.14|wmo|||p3014|papt|3014|K|Pseudo-adiabatic potential temperature
3.15|78|2|indicatorOfTypeOfLevel=105,level=2|TMAX_2M||502362|K|Max 2m Temperature
3.15|78|||TMAX||502404|K|Max Temperature
3.15|wmo|2|indicatorOfTypeOfLevel=105,level=2|mx2t6||121|K|Maximum temperature at 2 metres in the last 6 hours
3.15|wmo|||p3015|tmax|3015|K|Maximum temperature
3.16|78|2|indicatorOfTypeOfLevel=105,level=2|TMIN_2M||502363|K|Min 2m Temperature
3.16|78|||TMIN||502405|K|Min Temperature
3.16|wmo|2|indicatorOfTypeOfLevel=105,level=2|mn2t6||122|K|Minimum temperature at 2 metres in the last 6 hours
3.16|wmo|||p3016|tmin|3016|K|Minimum temperature
3.17|78|||TD||502406|K|Dew Point Temperature
3.17|wmo|2|indicatorOfTypeOfLevel=105,level=2|d2m|2d|168|K|2 metre dewpoint temperature
3.17|wmo|||p3017|dpt|3017|K|Dew point temperature
3.18|78|||DEPR||502407|K|Dew point depression(or deficit)
3.18|wmo|||p3018|depr|3018|K|Dew point depression (or deficit)
3.19|78|||LAPSE_RATE||502408|K m-1|Lapse rate
3.19|wmo|||p3019|lapr|3019|K m**-1|Lapse rate
3.20|78|||VIS||502409|m|Visibility
3.20|wmo|||p3020|vis|3020|m|Visibility
3.21|78|||DBZ_MAX||502410|Numeric|Radar spectra (1)
3.21|wmo|||p3021|rdsp1|3021|~|Radar spectra (1)
3.22|78|||RDSP2||502411|Numeric|Radar spectra (2)
3.22|wmo|||p3022|rdsp2|3022|~|Radar spectra (2)
3.23|78|||RDSP3||502412|Numeric|Radar spectra (3)
3.23|wmo|||p3023|rdsp3|3023|~|Radar spectra (3)
3.24|78|||PLI||502413|Numeric|Parcel lifted index (to 500 hPa)
3.24|wmo|||p3024|pli|3024|K|Parcel lifted index (to 500 hPa)
3.25|78|||TA||502414|K|Temperature anomaly
3.25|wmo|||p3025|ta|3025|K|Temperature anomaly
3.26|78|||PRESA||502415|Pa|Pressure anomaly
3.26|wmo|||p3026|presa|3026|Pa|Pressure anomaly
3.27|78|||GPA||502416|gpm|Geopotential height anomaly
3.27|wmo|||p3027|gpa|3027|gpm|Geopotential height anomaly
3.28|78|||WVSP1||502417|Numeric|Wave spectra (1)
3.28|wmo|||p3028|wvsp1|3028|~|Wave spectra (1)
3.29|78|||WVSP2||502418|Numeric|Wave spectra (2)
3.29|wmo|||p3029|wvsp2|3029|~|Wave spectra (2)
3.30|78|||WVSP3||502419|Numeric|Wave spectra (3)
3.30|wmo|||p3030|wvsp3|3030|~|Wave spectra (3)
3.31|78|||DD||502420|degree true|Wind Direction (DD)
3.31|wmo|||p3031|wdir|3031|Degree true|Wind direction
3.32|78|||SP||502357|m s-1|Wind speed (SP)
3.32|wmo|||ws||10|m s**-1|Wind speed
3.33|78|||U||502365|m s-1|U-Component of Wind
3.33|78|2|indicatorOfTypeOfLevel=105,level=10|U_10M||502377|m s-1|U-Component of Wind
3.33|wmo|||u||131|m s**-1|U component of wind|eastward_wind
3.33|wmo|2|indicatorOfTypeOfLevel=105,level=10|u10|10u|165|m s**-1|10 metre U wind component
3.34|78|||V||502367|m s-1|V-Component of Wind
3.34|78|2|indicatorOfTypeOfLevel=105,level=10|V_10M||502378|m s-1|V-Component of Wind
3.34|wmo|||v||132|m s**-1|V component of wind|northward_wind
3.34|wmo|2|indicatorOfTypeOfLevel=105,level=10|v10|10v|166|m s**-1|10 metre V wind component
3.35|78|||STRF||502355|m2 s-1|Stream function
3.35|wmo|||strf||1|m**2 s**-1|Stream function
3.36|78|||VPOT||502356|m2 s-1|Velocity potential
3.36|wmo|||vp||2|m**2 s**-1|Velocity potential
3.37|78|||MNTSF||502513|m-2/s-2|Montgomery stream Function
3.37|wmo|||p3037|mntsf|3037|m**2 s**-2|Montgomery stream Function
3.38|78|||SGCVV||502421|s-1|Sigma coordinate vertical velocity
3.38|wmo|||p3038|sgcvv|3038|s**-1|Sigma coordinate vertical velocity
3.39|78|||OMEGA||502369|Pa s-1|Vertical Velocity (Pressure) ( omega=dp/dt )
3.39|wmo|||w||135|Pa s**-1|Vertical velocity|lagrangian_tendency_of_air_pressure
3.40|78|||W||503098|m s-1|Vertical Velocity (Geometric) (w)
3.40|table|||||||None Vertical velocity m s**-1
3.41|78|||ABSV||502422|s-1|Absolute Vorticity
3.41|wmo|||p3041|absv|3041|s**-1|Absolute vorticity
3.42|78|||ABSD||502423|s-1|Absolute divergence
3.42|wmo|||p3042|absd|3042|s**-1|Absolute divergence
3.43|78|||VORTIC_W||502370|s-1|vertical vorticity
3.43|wmo|||vo||138|s**-1|Vorticity (relative)|atmosphere_relative_vorticity
3.44|78|||RDIV||502374|s-1|Relative Divergenz
3.44|wmo|||d||155|s**-1|Divergence|divergence_of_wind
3.45|wmo|||p3045|vucsh|3045|s**-1|Vertical u-component shear
3.46|wmo|||p3046|vvcsh|3046|s**-1|Vertical v-component shear
3.47|78|||DIRC||502426|degree true|Direction of current
3.47|wmo|||p3047|dirc|3047|Degree true|Direction of current
3.48|78|||SPC||502427|m s-1|Speed of current
3.48|wmo|||p3048|spc|3048|m s**-1|Speed of current
3.49|78|||UCURR||502428|m s-1|U-component of current
3.49|wmo|||p3049|ucurr|3049|m s**-1|U-component of current
3.50|78|||VCURR||502429|m s-1|V-component of current
3.50|wmo|||p3050|vcurr|3050|m s**-1|V-component of current
3.51|78|||QV||502368|kg kg-1|Specific Humidity
3.51|wmo|||q||133|kg kg**-1|Specific humidity|specific_humidity
3.52|78|||RELHUM||502376|%|Relative Humidity
3.52|wmo|||r||157|%|Relative humidity|relative_humidity
3.53|78|||MIXR||502430|kg kg-1|Humidity mixing ratio
3.53|wmo|||p3053|mixr|3053|kg kg**-1|Humidity mixing ratio
3.54|78|||TQV||502431|kg m-2|Precipitable water
3.54|wmo|||p3054|pwat|3054|kg m**-2|Precipitable water
3.55|78|||VP||502432|Pa|Vapour pressure
3.55|wmo|||p3055|vp|3055|Pa|Vapour pressure
3.56|78|||SATD||502433|Pa|Saturation deficit
3.56|wmo|||p3056|satd|3056|Pa|Saturation deficit
3.57|78|||AEVAP_S||502384|kg m-2|Evaporation (s)
3.57|wmo|||e||182|m of water equivalent|Evaporation|lwe_thickness_of_water_evaporation_amount
3.58|table|||||||CIWC Cloud ice kg m**-2
3.59|78|||PRATE||502434|kg m-2 s-1|Precipitation rate
3.59|wmo|||p3059|prate|3059|kg m**-2 s**-1|Precipitation rate
3.60|78|||TSTM||502435|%|Thunderstorm probability
3.60|wmo|||p3060|tstm|3060|%|Thunderstorm probability
3.61|78|||TOT_PREC||502485|kg m-2|Total Precipitation (Accumulation)
3.61|wmo|2|indicatorOfTypeOfLevel=1,level=0|tp||228228|kg m**-2|Total Precipitation
3.61|table|||||||TP Total precipitation kg m**-2
3.62|78|||PREC_GSP||502394|kg m-2|Large-Scale Precipitation
3.62|wmo|||p3062|lsp|3062|kg m**-2|large scale precipitation
3.63|78|||ACPCP||502436|kg m-2|Convective precipitation (water)
3.63|wmo|||p3063|acpcp|3063|kg m**-2|Convective precipitation (water)|lwe_thickness_of_convective_precipitation_amount
3.64|78|||SRWEQ||502437|kg m-2 s-1|Snow fall rate water equivalent
3.64|wmo|||p3064|srweq|3064|kg m**-2 s**-1|Snow fall rate water equivalent
3.65|78|||W_SNOW||502483|kg -2|Snow depth water equivalent
3.65|wmo|||sf||228144|kg m**-2|Snow Fall water equivalent
3.66|78|||H_SNOW||502482|m|Snow Depth water equivalent
3.66|wmo|||sde||3066|m|Snow depth|lwe_thickness_of_surface_snow_amount
3.67|78|||MLD||502438|m|Mixed layer depth
3.67|wmo|||p3067|mld|3067|m|Mixed layer depth
3.68|78|||TTHDP||502439|m|Transient thermocline depth
3.68|wmo|||p3068|tthdp|3068|m|Transient thermocline depth
3.69|78|||MTHD||502440|m|Main thermocline depth
3.69|wmo|||p3069|mthd|3069|m|Main thermocline depth
3.70|78|||MTHA||502441|m|Main thermocline depth
3.70|wmo|||p3070|mtha|3070|m|Main thermocline anomaly
3.71|78|||CLCT||502484|%|Total Cloud Cover
3.71|wmo|||tcc||228164|%|Total Cloud Cover
3.72|78|||CLC_CON||502385|%|Convective Cloud Cover
3.72|wmo|||ccc||3072|%|Convective cloud cover|convective_cloud_area_fraction
3.73|78|||CLCL||502386|%|Cloud Cover (800 hPa - Soil)
3.73|wmo|||lcc||3073|%|Low cloud cover
3.74|78|||CLCM||502387|%|Cloud Cover (400 - 800 hPa)
3.74|wmo|||mcc||3074|%|Medium cloud cover
3.75|78|||CLCH||502388|%|Cloud Cover (0 - 400 hPa)
3.75|wmo|||hcc||3075|%|High cloud cover
3.76|78|||TQC||502395|kg m-2|Total Column-Integrated Cloud Water
3.76|wmo|||p260102|cwat|260102|kg m**-2|Cloud water
3.77|78|||BLI||502442|K|Best lifted index (to 500 hPa)
3.77|wmo|||p3077|bli|3077|K|Best lifted index (to 500 hPa)
3.78|78|||SNOW_CON||502392|kg m-2|Convective Snowfall water equivalent (s)
3.78|wmo|||snoc||260011|kg m**-2|Convective snow
3.79|78|||SNOW_GSP||502393|kg m-2|Large-Scale snowfall - water equivalent (Accumulation)
3.79|wmo|||lssf||3079|kg m**-2|Large scale snow
3.80|78|||T_SEA||502443|K|Water temperature
3.80|wmo|||p3080|wtmp|3080|K|Water temperature
3.81|78|||FR_LAND||502381|Proportion|Land Cover (1=land, 0=sea)
3.81|wmo|||lsm||172|(0 - 1)|Land-sea mask|land_binary_mask
3.82|78|||DSLM||502444|m|Deviation of sea-elbel from mean
3.82|wmo|||p3082|dslm|3082|m|Deviation of sea-level from mean
3.83|78|||Z0||502382|m|Surface Roughness length Surface Roughness
3.83|wmo|||sr||173|m|Surface roughness|surface_roughness_length
3.84|78|||ALBEDO_B||502383|%|Albedo (in short-wave, average)
3.84|wmo|||al||260509|%|Albedo|surface_albedo
3.85|78|||T_S||502481|K|Soil Temperature
3.85|wmo|||st||228139|K|Soil temperature
3.86|78|||W_CL||502445|kg m-2|Column-integrated Soil Moisture
3.86|wmo|||sm||228039|kg m**-3|Soil moisture
3.87|78|||PLCOV||502389|%|Plant cover
3.87|wmo|||vegrea||160199|%|Percentage of vegetation
3.88|78|||S||502446||salinity
3.88|wmo|||p3088|s|3088|kg kg**-1|Salinity
3.89|78|||DEN||502447|kg m-3|Density
3.89|wmo|||p3089|den|3089|kg m**-3|Density
3.90|78|||RUNOFF||502390|kg m-2|Water Runoff
3.90|wmo|||ro||205|m|Runoff
3.91|78|||FR_ICE||502448|Proportion|Sea Ice Cover ( 0= free, 1=cover)
3.91|wmo|||p3091|icec|3091|(0 - 1)|Ice cover (1=ice, 0=no ice)
3.92|78|||H_ICE||502449|m|sea Ice Thickness
3.92|wmo|||p3092|icetk|3092|m|Ice thickness
3.93|78|||DICED||502450|degree true|Direction of ice drift
3.93|wmo|||p3093|diced|3093|Degree true|Direction of ice drift
3.94|78|||SICED||502451|m s-1|Speed of ice drift
3.94|wmo|||p3094|siced|3094|m s**-1|Speed of ice drift
3.95|78|||UICE||502452|m s-1|U-component of ice drift
3.95|wmo|||p3095|uice|3095|m s**-1|U-component of ice drift
3.96|78|||VICED||502453|m s-1|V-component of ice drift
3.96|wmo|||p3096|vice|3096|m s**-1|V-component of ice drift
3.97|78|||ICEG||502454|m s-1|Ice growth rate
3.97|wmo|||p3097|iceg|3097|m s**-1|Ice growth rate
3.98|78|||ICED||502696|s-1|Ice divergence
3.98|wmo|||p3098|iced|3098|s**-1|Ice divergence
3.99|78|||SNOM||502455|kg m-2|Snow melt
3.99|wmo|||p3099|snom|3099|kg m**-2|Snow melt
3.100|78|||SWH||502456|m|Significant height of combined wind waves and swell
3.100|wmo|||p3100|swh|3100|m|Signific.height,combined wind waves+swell
3.101|78|||MDWW||502457|degree true|Direction of wind waves
3.101|wmo|||p3101|mdww|3101|Degree true|Mean direction of wind waves
3.102|78|||SHWW||502458|m|Significant height of wind waves
3.102|wmo|||p3102|shww|3102|m|Significant height of wind waves
3.103|78|||MPWW||502459|s|Mean period of wind waves
3.103|wmo|||p3103|mpww|3103|s|Mean period of wind waves
3.104|78|||MDTS||502460|degree coming from|Mean direction of total swell
3.104|wmo|||p3104|swdir|3104|Degree true|Direction of swell waves
3.105|78|||SHTS||502461|m|Significant height of swell waves
3.105|wmo|||p3105|swell|3105|m|Significant height of swell waves
3.106|78|||MPTS||502462|s|Swell Mean Period
3.106|wmo|||p3106|swper|3106|s|Mean period of swell waves
3.107|wmo|||p3107|mdps|3107|Degree true|Primary wave direction
3.108|wmo|||p3108|mpps|3108|s|Primary wave mean period
3.109|78|||DIRSW||502465|degree true|Secondary wave direction
3.109|wmo|||p3109|dirsw|3109|Degree true|Secondary wave direction
3.110|78|||SWP||502466|s|Secondary wave period
3.110|wmo|||p3110|swp|3110|s|Secondary wave mean period
3.111|78|||ASOB_S||502467|W m-2|Net short wave radiation flux (at the surface)
3.111|wmo|||p3111|nswrs|3111|W m**-2|Net short-wave radiation flux (surface)
3.112|78|||ATHB_S||502468|W m-2|Net long wave radiation flux (m) (at the surface)
3.112|wmo|||p3112|nlwrs|3112|W m**-2|Net long-wave radiation flux (surface)
3.113|78|||ASOB_T||502469|W m-2|Net short wave radiation flux
3.113|wmo|||p3113|nswrt|3113|W m**-2|Net short-wave radiation flux(atmosph.top)
3.114|78|||NLWRT||502470|W m-2|Net long-wave radiation flux(atmosph.top)
3.114|wmo|||p3114|nlwrt|3114|W m**-2|Net long-wave radiation flux(atmosph.top)
3.115|78|||LWAVR||502471|W m-2|Long wave radiation flux
3.115|wmo|||p3115|lwavr|3115|W m**-2|Long wave radiation flux
3.116|78|||SWAVR||502472|W m-2|Short wave radiation flux
3.116|wmo|||p3116|swavr|3116|W m**-2|Short wave radiation flux
3.117|78|||GRAD||502473|W m-2|Global radiation flux
3.117|wmo|||p3117|grad|3117|W m**-2|Global radiation flux
3.118|78|||BTMP||502399|K|Brightness Temperature
3.118|wmo|||btmp||194|K|Brightness temperature
3.119|78|||LWRAD||502474||Radiance (with respect to wave number)
3.119|wmo|||p3119|lwrad|3119|W m**-1 sr**-1|Radiance (with respect to wave number)
3.120|78|||SWRAD||502475||Radiance (with respect to wave length)
3.120|wmo|||p3120|swrad|3120|W m**-3 sr**-1|Radiance (with respect to wave length)
3.121|78|||ALHFL_S||502372|W m-2|Latent Heat Net Flux (m)
3.121|wmo|||lhf||3121|W m**-2|Latent heat flux|surface_upward_latent_heat_flux
3.122|78|||ASHFL_S||502371|W m-2|Sensible Heat Net Flux (m)
3.122|wmo|||shf||3122|W m**-2|Sensible heat flux|surface_upward_sensible_heat_flux
3.123|78|||BLD||502400|W m-2|Boundary Layer Dissipitation
3.123|wmo|||bld||3123|W m**-2|Boundary layer dissipation|kinetic_energy_dissipation_in_atmosphere_boundary_layer
3.124|78|||AUMFL_S||502476|N m-2|Momentum Flux, U-Component (m)
3.124|wmo|||p3124|uflx|3124|N m**-2|Momentum flux, u-component
3.125|78|||AVMFL_S||502477|N m-2|Momentum Flux, V-Component (m)
3.125|wmo|||p3125|vflx|3125|N m**-2|Momentum flux, v-component
3.126|78|||WMIXE||502478|J|Wind mixing energy
3.126|wmo|||p3126|wmixe|3126|J|Wind mixing energy
3.127|78|||IMGD||502479||Image data
3.127|wmo|||p3127|imgd|3127|~|Image data
3.138|78|||FOGFRAC_E||503099||Fog_fraction
3.140|78|||PREC_CON_E||503100||accumulated_convective_rain
3.148|78|||ORO_UK||503140||orography
3.149|78|||GUST_10M_UK||503141||wind_gust_10m
3.151|78|||CEILING_E||503103||Lowest_cloud_base_height
3.152|78|||WBFL_E||503104||wet_bulb_freezing_level_ht
3.162|78|||FL_E||503105||freezing_level_ICAO_height
3.207|78|||CFRAC||503101||cloud_fraction_below_1000ft
128.1|98|||strf||1|m**2 s**-1|Stream function
128.2|98|||vp||2|m**2 s**-1|Velocity potential
128.3|98|||pt||3|K|Potential temperature
128.4|98|||eqpt||4|K|Equivalent potential temperature
128.5|98|||sept||5|K|Saturated equivalent potential temperature
128.6|98|||ssfr||6|(0 - 1)|Soil sand fraction
128.7|98|||scfr||7|(0 - 1)|Soil clay fraction
128.8|98|||sro||8|m|Surface runoff
128.9|98|||ssro||9|m|Sub-surface runoff
128.10|98|||ws||10|m s**-1|Wind speed
128.11|98|||udvw||11|m s**-1|U component of divergent wind
128.12|98|||vdvw||12|m s**-1|V component of divergent wind
128.13|98|||urtw||13|m s**-1|U component of rotational wind
128.14|98|||vrtw||14|m s**-1|V component of rotational wind
128.15|98|||aluvp||15|(0 - 1)|UV visible albedo for direct radiation
128.16|98|||aluvd||16|(0 - 1)|UV visible albedo for diffuse radiation
128.17|98|||alnip||17|(0 - 1)|Near IR albedo for direct radiation
128.18|98|||alnid||18|(0 - 1)|Near IR albedo for diffuse radiation
128.19|98|||uvcs||19|J m**-2|Clear sky surface UV
128.20|98|||parcs||20|J m**-2|Clear sky surface photosynthetically active radiation
128.21|98|||uctp||21|K|Unbalanced component of temperature
128.22|98|||ucln||22|~|Unbalanced component of logarithm of surface pressure
128.23|98|||ucdv||23|s**-1|Unbalanced component of divergence
128.24|98|||p24_128|~|24|~|Reserved for future unbalanced components
128.25|98|||p25_128|~|25|~|Reserved for future unbalanced components
128.26|98|||cl||26|(0 - 1)|Lake cover
128.27|98|||cvl||27|(0 - 1)|Low vegetation cover
128.28|98|||cvh||28|(0 - 1)|High vegetation cover
128.29|98|||tvl||29|~|Type of low vegetation
128.30|98|||tvh||30|~|Type of high vegetation
128.31|98|||siconc|ci|31|(0 - 1)|Sea ice area fraction|sea_ice_area_fraction
128.32|98|||asn||32|(0 - 1)|Snow albedo
128.33|98|||rsn||33|kg m**-3|Snow density
128.34|98|||sst||34|K|Sea surface temperature
128.35|98|||istl1||35|K|Ice temperature layer 1
128.36|98|||istl2||36|K|Ice temperature layer 2
128.37|98|||istl3||37|K|Ice temperature layer 3
128.38|98|||istl4||38|K|Ice temperature layer 4
128.39|98|||swvl1||39|m**3 m**-3|Volumetric soil water layer 1
128.40|98|||swvl2||40|m**3 m**-3|Volumetric soil water layer 2
128.41|98|||swvl3||41|m**3 m**-3|Volumetric soil water layer 3
128.42|98|||swvl4||42|m**3 m**-3|Volumetric soil water layer 4
128.43|98|||slt||43|~|Soil type
128.44|98|||es||44|m of water equivalent|Snow evaporation
128.45|98|||smlt||45|m of water equivalent|Snowmelt
128.46|98|||sdur||46|s|Solar duration
128.47|98|||dsrp||47|J m**-2|Direct solar radiation
128.48|98|||magss||48|N m**-2 s|Magnitude of turbulent surface stress
128.49|98|||fg10|10fg|49|m s**-1|10 metre wind gust since previous post-processing
128.50|98|||lspf||50|s|Large-scale precipitation fraction
128.51|98|||mx2t24||51|K|Maximum temperature at 2 metres in the last 24 hours
128.52|98|||mn2t24||52|K|Minimum temperature at 2 metres in the last 24 hours
128.53|98|||mont||53|m**2 s**-2|Montgomery potential
128.54|98|||pres||54|Pa|Pressure
128.55|98|||mean2t24||55|K|Mean temperature at 2 metres in the last 24 hours
128.56|98|||mn2d24||56|K|Mean 2 metre dewpoint temperature in the last 24 hours
128.57|98|||uvb||57|J m**-2|Downward UV radiation at the surface
128.58|98|||par||58|J m**-2|Photosynthetically active radiation at the surface
128.59|98|||cape||59|J kg**-1|Convective available potential energy
128.60|98|||pv||60|K m**2 kg**-1 s**-1|Potential vorticity
128.62|98|||obct||62|~|Observation count
128.63|98|||stsktd||63|s|Start time for skin temperature difference
128.64|98|||ftsktd||64|s|Finish time for skin temperature difference
128.65|98|||sktd||65|K|Skin temperature difference
128.66|98|||lai_lv||66|m**2 m**-2|Leaf area index, low vegetation
128.67|98|||lai_hv||67|m**2 m**-2|Leaf area index, high vegetation
128.68|98|||msr_lv||68|s m**-1|Minimum stomatal resistance, low vegetation
128.69|98|||msr_hv||69|s m**-1|Minimum stomatal resistance, high vegetation
128.70|98|||bc_lv||70|(0 - 1)|Biome cover, low vegetation
128.71|98|||bc_hv||71|(0 - 1)|Biome cover, high vegetation
128.72|98|||issrd||72|W m**-2|Instantaneous surface solar radiation downwards
128.73|98|||istrd||73|W m**-2|Instantaneous surface thermal radiation downwards
128.74|98|||sdfor||74|m|Standard deviation of filtered subgrid orography
128.75|98|||crwc||75|kg kg**-1|Specific rain water content
128.76|98|||cswc||76|kg kg**-1|Specific snow water content
128.77|98|||etadot||77|s**-1|Eta-coordinate vertical velocity
128.78|98|||tclw||78|kg m**-2|Total column cloud liquid water
128.79|98|||tciw||79|kg m**-2|Total column cloud ice water
128.80|98|||p80_128|~|80|~|Experimental product
128.81|98|||p81_128|~|81|~|Experimental product
128.82|98|||p82_128|~|82|~|Experimental product
128.83|98|||p83_128|~|83|~|Experimental product
128.84|98|||p84_128|~|84|~|Experimental product
128.85|98|||p85_128|~|85|~|Experimental product
128.86|98|||p86_128|~|86|~|Experimental product
128.87|98|||p87_128|~|87|~|Experimental product
128.88|98|||p88_128|~|88|~|Experimental product
128.89|98|||p89_128|~|89|~|Experimental product
128.90|98|||p90_128|~|90|~|Experimental product
128.91|98|||p91_128|~|91|~|Experimental product
128.92|98|||p92_128|~|92|~|Experimental product
128.93|98|||p93_128|~|93|~|Experimental product
128.94|98|||p94_128|~|94|~|Experimental product
128.95|98|||p95_128|~|95|~|Experimental product
128.96|98|||p96_128|~|96|~|Experimental product
128.97|98|||p97_128|~|97|~|Experimental product
128.98|98|||p98_128|~|98|~|Experimental product
128.99|98|||p99_128|~|99|~|Experimental product
128.100|98|||p100_128|~|100|~|Experimental product
128.101|98|||p101_128|~|101|~|Experimental product
128.102|98|||p102_128|~|102|~|Experimental product
128.103|98|||p103_128|~|103|~|Experimental product
128.104|98|||p104_128|~|104|~|Experimental product
128.105|98|||p105_128|~|105|~|Experimental product
128.106|98|||p106_128|~|106|~|Experimental product
128.107|98|||p107_128|~|107|~|Experimental product
128.108|98|||p108_128|~|108|~|Experimental product
128.109|98|||p109_128|~|109|~|Experimental product
128.110|98|||p110_128|~|110|~|Experimental product
128.111|98|||p111_128|~|111|~|Experimental product
128.112|98|||p112_128|~|112|~|Experimental product
128.113|98|||p113_128|~|113|~|Experimental product
128.114|98|||p114_128|~|114|~|Experimental product
128.115|98|||p115_128|~|115|~|Experimental product
128.116|98|||p116_128|~|116|~|Experimental product
128.117|98|||p117_128|~|117|~|Experimental product
128.118|98|||p118_128|~|118|~|Experimental product
128.119|98|||p119_128|~|119|~|Experimental product
128.120|98|||p120_128|~|120|~|Experimental product
128.121|98|||mx2t6||121|K|Maximum temperature at 2 metres in the last 6 hours
128.122|98|||mn2t6||122|K|Minimum temperature at 2 metres in the last 6 hours
128.123|98|||p10fg6|10fg6|123|m s**-1|10 metre wind gust in the last 6 hours
128.124|98|||emis||124|dimensionless|Surface emissivity
128.125|98|||vite||125|J m**-2|Vertically integrated total energy
128.126|98|||p126_128|~|126|Various|Generic parameter for sensitive area prediction
128.127|98|||at||127|~|Atmospheric tide
128.128|98|||bv||128|~|Budget values
128.129|98|||z||129|m**2 s**-2|Geopotential|geopotential
128.130|98|||t||130|K|Temperature|air_temperature
128.131|98|||u||131|m s**-1|U component of wind|eastward_wind
128.132|98|||v||132|m s**-1|V component of wind|northward_wind
128.133|98|||q||133|kg kg**-1|Specific humidity|specific_humidity
128.134|98|||sp||134|Pa|Surface pressure|surface_air_pressure
128.135|98|||w||135|Pa s**-1|Vertical velocity|lagrangian_tendency_of_air_pressure
128.136|98|||tcw||136|kg m**-2|Total column water
128.137|98|||tcwv||137|kg m**-2|Total column vertically-integrated water vapour|lwe_thickness_of_atmosphere_mass_content_of_water_vapor
128.138|98|||vo||138|s**-1|Vorticity (relative)|atmosphere_relative_vorticity
128.139|98|||stl1||139|K|Soil temperature level 1|surface_temperature
128.140|98|||swl1||140|m of water equivalent|Soil wetness level 1|lwe_thickness_of_soil_moisture_content
128.141|7|||sd||260056|m of water equivalent|Snow Depth
128.141|98|||sd||141|m of water equivalent|Snow depth|lwe_thickness_of_surface_snow_amount
128.142|98|||lsp||142|m|Large-scale precipitation|lwe_thickness_of_stratiform_precipitation_amount
128.143|98|||cp||143|m|Convective precipitation|lwe_thickness_of_convective_precipitation_amount
128.144|98|||sf||144|m of water equivalent|Snowfall|lwe_thickness_of_snowfall_amount
128.145|98|||bld||145|J m**-2|Boundary layer dissipation|kinetic_energy_dissipation_in_atmosphere_boundary_layer
128.146|98|||sshf||146|J m**-2|Surface sensible heat flux|surface_upward_sensible_heat_flux
128.147|98|||slhf||147|J m**-2|Surface latent heat flux|surface_upward_latent_heat_flux
128.148|98|||chnk||148|~|Charnock
128.149|98|||snr||149|J m**-2|Surface net radiation
128.150|98|||tnr||150|J m**-2|Top net radiation
128.151|98|||msl||151|Pa|Mean sea level pressure|air_pressure_at_mean_sea_level
128.152|98|||lnsp||152|~|Logarithm of surface pressure
128.153|98|||swhr||153|K|Short-wave heating rate
128.154|98|||lwhr||154|K|Long-wave heating rate
128.155|98|||d||155|s**-1|Divergence|divergence_of_wind
128.156|98|||gh||156|gpm|Geopotential height|geopotential_height
128.157|98|||r||157|%|Relative humidity|relative_humidity
128.158|98|||tsp||158|Pa s**-1|Tendency of surface pressure|tendency_of_surface_air_pressure
128.159|98|||blh||159|m|Boundary layer height
128.160|98|||sdor||160|m|Standard deviation of orography
128.161|98|||isor||161|~|Anisotropy of sub-gridscale orography
128.162|98|||anor||162|radians|Angle of sub-gridscale orography
128.163|98|||slor||163|~|Slope of sub-gridscale orography
128.164|98|||tcc||164|(0 - 1)|Total cloud cover|cloud_area_fraction
128.165|98|||u10|10u|165|m s**-1|10 metre U wind component
128.166|98|||v10|10v|166|m s**-1|10 metre V wind component
128.167|98|||t2m|2t|167|K|2 metre temperature
128.168|98|||d2m|2d|168|K|2 metre dewpoint temperature
128.169|98|||ssrd||169|J m**-2|Surface short-wave (solar) radiation downwards|surface_downwelling_shortwave_flux_in_air
128.170|98|||stl2||170|K|Soil temperature level 2
128.171|98|||swl2||171|m of water equivalent|Soil wetness level 2
128.172|98|||lsm||172|(0 - 1)|Land-sea mask|land_binary_mask
128.173|98|||sr||173|m|Surface roughness|surface_roughness_length
128.174|98|||al||174|(0 - 1)|Albedo|surface_albedo
128.175|98|||strd||175|J m**-2|Surface long-wave (thermal) radiation downwards
128.176|98|||ssr||176|J m**-2|Surface net short-wave (solar) radiation|surface_net_downward_shortwave_flux
128.177|98|||str||177|J m**-2|Surface net long-wave (thermal) radiation|surface_net_upward_longwave_flux
128.178|98|||tsr||178|J m**-2|Top net short-wave (solar) radiation|toa_net_upward_shortwave_flux
128.179|98|||ttr||179|J m**-2|Top net long-wave (thermal) radiation|toa_outgoing_longwave_flux
128.180|98|||ewss||180|N m**-2 s|Eastward turbulent surface stress|surface_downward_eastward_stress
128.181|98|||nsss||181|N m**-2 s|Northward turbulent surface stress|surface_downward_northward_stress
128.182|98|||e||182|m of water equivalent|Evaporation|lwe_thickness_of_water_evaporation_amount
128.183|98|||stl3||183|K|Soil temperature level 3
128.184|98|||swl3||184|m of water equivalent|Soil wetness level 3
128.185|98|||ccc||185|(0 - 1)|Convective cloud cover|convective_cloud_area_fraction
128.186|98|||lcc||186|(0 - 1)|Low cloud cover
128.187|98|||mcc||187|(0 - 1)|Medium cloud cover
128.188|98|||hcc||188|(0 - 1)|High cloud cover
128.189|98|||sund||189|s|Sunshine duration
128.190|98|||ewov||190|m**2|East-West component of sub-gridscale orographic variance
128.191|98|||nsov||191|m**2|North-South component of sub-gridscale orographic variance
128.192|98|||nwov||192|m**2|North-West/South-East component of sub-gridscale orographic variance
128.193|98|||neov||193|m**2|North-East/South-West component of sub-gridscale orographic variance
128.194|98|||btmp||194|K|Brightness temperature
128.195|98|||lgws||195|N m**-2 s|Eastward gravity wave surface stress
128.196|98|||mgws||196|N m**-2 s|Northward gravity wave surface stress
128.197|98|||gwd||197|J m**-2|Gravity wave dissipation
128.198|98|||src||198|m of water equivalent|Skin reservoir content
128.199|98|||veg||199|(0 - 1)|Vegetation fraction
128.200|98|||vso||200|m**2|Variance of sub-gridscale orography
128.201|98|||mx2t||201|K|Maximum temperature at 2 metres since previous post-processing
128.202|98|||mn2t||202|K|Minimum temperature at 2 metres since previous post-processing
128.203|98|||o3||203|kg kg**-1|Ozone mass mixing ratio|mass_fraction_of_ozone_in_air
128.204|98|||paw||204|~|Precipitation analysis weights
128.205|98|||ro||205|m|Runoff
128.206|98|||tco3||206|kg m**-2|Total column ozone|atmosphere_mass_content_of_ozone
128.207|98|||si10|10si|207|m s**-1|10 metre wind speed
128.208|98|||tsrc||208|J m**-2|Top net solar radiation, clear sky
128.209|98|||ttrc||209|J m**-2|Top net thermal radiation, clear sky
128.210|98|||ssrc||210|J m**-2|Surface net short-wave (solar) radiation, clear sky|surface_net_downward_shortwave_flux_assuming_clear_sky
128.211|98|||strc||211|J m**-2|Surface net long-wave (thermal) radiation, clear sky|surface_net_downward_longwave_flux_assuming_clear_sky
128.212|98|||tisr||212|J m**-2|TOA incident solar radiation
128.213|98|||vimd||213|kg m**-2|Vertically integrated moisture divergence
128.214|98|||dhr||214|K|Diabatic heating by radiation
128.215|98|||dhvd||215|K|Diabatic heating by vertical diffusion
128.216|98|||dhcc||216|K|Diabatic heating by cumulus convection
128.217|98|||dhlc||217|K|Diabatic heating large-scale condensation
128.218|98|||vdzw||218|m s**-1|Vertical diffusion of zonal wind
128.219|98|||vdmw||219|m s**-1|Vertical diffusion of meridional wind
128.220|98|||ewgd||220|m s**-1|East-West gravity wave drag tendency
128.221|98|||nsgd||221|m s**-1|North-South gravity wave drag tendency
128.222|98|||ctzw||222|m s**-1|Convective tendency of zonal wind
128.223|98|||ctmw||223|m s**-1|Convective tendency of meridional wind
128.224|98|||vdh||224|kg kg**-1|Vertical diffusion of humidity
128.225|98|||htcc||225|kg kg**-1|Humidity tendency by cumulus convection
128.226|98|||htlc||226|kg kg**-1|Humidity tendency by large-scale condensation
128.227|98|||crnh||227|kg kg**-1|Tendency due to removal of negative humidity
128.228|98|||tp||228|m|Total precipitation
128.229|98|||iews||229|N m**-2|Instantaneous eastward turbulent surface stress
128.230|98|||inss||230|N m**-2|Instantaneous northward turbulent surface stress
128.231|98|||ishf||231|W m**-2|Instantaneous surface sensible heat flux
128.232|98|||ie||232|kg m**-2 s**-1|Instantaneous moisture flux
128.233|98|||asq||233|kg kg**-1|Apparent surface humidity
128.234|98|||lsrh||234|~|Logarithm of surface roughness length for heat
128.235|98|||skt||235|K|Skin temperature
128.236|98|||stl4||236|K|Soil temperature level 4
128.237|98|||swl4||237|m|Soil wetness level 4
128.238|98|||tsn||238|K|Temperature of snow layer|temperature_in_surface_snow
128.239|98|||csf||239|m of water equivalent|Convective snowfall
128.240|98|||lsf||240|m of water equivalent|Large-scale snowfall
128.241|98|||acf||241|(-1 to 1)|Accumulated cloud fraction tendency
128.242|98|||alw||242|(-1 to 1)|Accumulated liquid water tendency
128.243|98|||fal||243|(0 - 1)|Forecast albedo
128.244|98|||fsr||244|m|Forecast surface roughness
128.245|98|||flsr||245|~|Forecast logarithm of surface roughness for heat
128.246|98|||clwc||246|kg kg**-1|Specific cloud liquid water content
128.247|98|||ciwc||247|kg kg**-1|Specific cloud ice water content
128.248|98|||cc||248|(0 - 1)|Fraction of cloud cover
128.249|98|||aiw||249|(-1 to 1)|Accumulated ice water tendency
128.250|98|||ice||250|(0 - 1)|Ice age
128.251|98|||atte||251|K|Adiabatic tendency of temperature
128.252|98|||athe||252|kg kg**-1|Adiabatic tendency of humidity
128.253|98|||atze||253|m s**-1|Adiabatic tendency of zonal wind
128.254|98|||atmw||254|m s**-1|Adiabatic tendency of meridional wind
128.255|98|||p255_190|~|255|~|Indicates a missing value
129.1|98|||strfgrd||129001|m**2 s**-1|Stream function gradient
129.2|98|||vpotgrd||129002|m**2 s**-1|Velocity potential gradient
129.3|98|||ptgrd||129003|K|Potential temperature gradient
129.4|98|||eqptgrd||129004|K|Equivalent potential temperature gradient
129.5|98|||septgrd||129005|K|Saturated equivalent potential temperature gradient
129.11|98|||udvwgrd||129011|m s**-1|U component of divergent wind gradient
129.12|98|||vdvwgrd||129012|m s**-1|V component of divergent wind gradient
129.13|98|||urtwgrd||129013|m s**-1|U component of rotational wind gradient
129.14|98|||vrtwgrd||129014|m s**-1|V component of rotational wind gradient
129.21|98|||uctpgrd||129021|K|Unbalanced component of temperature gradient
129.22|98|||uclngrd||129022|~|Unbalanced component of logarithm of surface pressure gradient
129.23|98|||ucdvgrd||129023|s**-1|Unbalanced component of divergence gradient
129.24|98|||p24_129|~|129024|~|Reserved for future unbalanced components
129.25|98|||p25_129|~|129025|~|Reserved for future unbalanced components
129.26|98|||clgrd||129026|(0 - 1)|Lake cover gradient
129.27|98|||cvlgrd||129027|(0 - 1)|Low vegetation cover gradient
129.28|98|||cvhgrd||129028|(0 - 1)|High vegetation cover gradient
129.29|98|||tvlgrd||129029|~|Type of low vegetation gradient
129.30|98|||tvhgrd||129030|~|Type of high vegetation gradient
129.31|98|||sicgrd||129031|(0 - 1)|Sea-ice cover gradient
129.32|98|||asngrd||129032|(0 - 1)|Snow albedo gradient
129.33|98|||rsngrd||129033|kg m**-3|Snow density gradient
129.34|98|||sstkgrd||129034|K|Sea surface temperature gradient
129.35|98|||istl1grd||129035|K|Ice surface temperature layer 1 gradient
129.36|98|||istl2grd||129036|K|Ice surface temperature layer 2 gradient
129.37|98|||istl3grd||129037|K|Ice surface temperature layer 3 gradient
129.38|98|||istl4grd||129038|K|Ice surface temperature layer 4 gradient
129.39|98|||swvl1grd||129039|m**3 m**-3|Volumetric soil water layer 1 gradient
129.40|98|||swvl2grd||129040|m**3 m**-3|Volumetric soil water layer 2 gradient
129.41|98|||swvl3grd||129041|m**3 m**-3|Volumetric soil water layer 3 gradient
129.42|98|||swvl4grd||129042|m**3 m**-3|Volumetric soil water layer 4 gradient
129.43|98|||sltgrd||129043|~|Soil type gradient
129.44|98|||esgrd||129044|kg m**-2|Snow evaporation gradient
129.45|98|||smltgrd||129045|kg m**-2|Snowmelt gradient
129.46|98|||sdurgrd||129046|s|Solar duration gradient
129.47|98|||dsrpgrd||129047|J m**-2|Direct solar radiation gradient
129.48|98|||magssgrd||129048|N m**-2 s|Magnitude of turbulent surface stress gradient
129.49|98|||fggrd10|10fggrd|129049|m s**-1|10 metre wind gust gradient
129.50|98|||lspfgrd||129050|s|Large-scale precipitation fraction gradient
129.51|98|||mx2t24grd||129051|K|Maximum 2 metre temperature gradient
129.52|98|||mn2t24grd||129052|K|Minimum 2 metre temperature gradient
129.53|98|||montgrd||129053|m**2 s**-2|Montgomery potential gradient
129.54|98|||presgrd||129054|Pa|Pressure gradient
129.55|98|||mean2t24grd||129055|K|Mean 2 metre temperature in the last 24 hours gradient
129.56|98|||mn2d24grd||129056|K|Mean 2 metre dewpoint temperature in the last 24 hours gradient
129.57|98|||uvbgrd||129057|J m**-2|Downward UV radiation at the surface gradient
129.58|98|||pargrd||129058|J m**-2|Photosynthetically active radiation at the surface gradient
129.59|98|||capegrd||129059|J kg**-1|Convective available potential energy gradient
129.60|98|||pvgrd||129060|K m**2 kg**-1 s**-1|Potential vorticity gradient
129.61|98|||tpogrd||129061|Millimetres*100 + number of stations|Total precipitation from observations gradient
129.62|98|||obctgrd||129062|~|Observation count gradient
129.63|98|||p63_129|~|129063|s|Start time for skin temperature difference
129.64|98|||p64_129|~|129064|s|Finish time for skin temperature difference
129.65|98|||p65_129|~|129065|K|Skin temperature difference
129.66|98|||p66_129|~|129066|m**2 m**-2|Leaf area index, low vegetation
129.67|98|||p67_129|~|129067|m**2 m**-2|Leaf area index, high vegetation
129.68|98|||p68_129|~|129068|s m**-1|Minimum stomatal resistance, low vegetation
129.69|98|||p69_129|~|129069|s m**-1|Minimum stomatal resistance, high vegetation
129.70|98|||p70_129|~|129070|(0 - 1)|Biome cover, low vegetation
129.71|98|||p71_129|~|129071|(0 - 1)|Biome cover, high vegetation
129.78|98|||p78_129|~|129078|kg m**-2|Total column liquid water
129.79|98|||p79_129|~|129079|kg m**-2|Total column ice water
129.80|98|||p80_129|~|129080|~|Experimental product
129.81|98|||p81_129|~|129081|~|Experimental product
129.82|98|||p82_129|~|129082|~|Experimental product
129.83|98|||p83_129|~|129083|~|Experimental product
129.84|98|||p84_129|~|129084|~|Experimental product
129.85|98|||p85_129|~|129085|~|Experimental product
129.86|98|||p86_129|~|129086|~|Experimental product
129.87|98|||p87_129|~|129087|~|Experimental product
129.88|98|||p88_129|~|129088|~|Experimental product
129.89|98|||p89_129|~|129089|~|Experimental product
129.90|98|||p90_129|~|129090|~|Experimental product
129.91|98|||p91_129|~|129091|~|Experimental product
129.92|98|||p92_129|~|129092|~|Experimental product
129.93|98|||p93_129|~|129093|~|Experimental product
129.94|98|||p94_129|~|129094|~|Experimental product
129.95|98|||p95_129|~|129095|~|Experimental product
129.96|98|||p96_129|~|129096|~|Experimental product
129.97|98|||p97_129|~|129097|~|Experimental product
129.98|98|||p98_129|~|129098|~|Experimental product
129.99|98|||p99_129|~|129099|~|Experimental product
129.100|98|||p100_129|~|129100|~|Experimental product
129.101|98|||p101_129|~|129101|~|Experimental product
129.102|98|||p102_129|~|129102|~|Experimental product
129.103|98|||p103_129|~|129103|~|Experimental product
129.104|98|||p104_129|~|129104|~|Experimental product
129.105|98|||p105_129|~|129105|~|Experimental product
129.106|98|||p106_129|~|129106|~|Experimental product
129.107|98|||p107_129|~|129107|~|Experimental product
129.108|98|||p108_129|~|129108|~|Experimental product
129.109|98|||p109_129|~|129109|~|Experimental product
129.110|98|||p110_129|~|129110|~|Experimental product
129.111|98|||p111_129|~|129111|~|Experimental product
129.112|98|||p112_129|~|129112|~|Experimental product
129.113|98|||p113_129|~|129113|~|Experimental product
129.114|98|||p114_129|~|129114|~|Experimental product
129.115|98|||p115_129|~|129115|~|Experimental product
129.116|98|||p116_129|~|129116|~|Experimental product
129.117|98|||p117_129|~|129117|~|Experimental product
129.118|98|||p118_129|~|129118|~|Experimental product
129.119|98|||p119_129|~|129119|~|Experimental product
129.120|98|||p120_129|~|129120|~|Experimental product
129.121|98|||mx2t6grd||129121|K|Maximum temperature at 2 metres gradient
129.122|98|||mn2t6grd||129122|K|Minimum temperature at 2 metres gradient
129.123|98|||fg6grd10|10fg6grd|129123|m s**-1|10 metre wind gust in the last 6 hours gradient
129.125|98|||p125_129|~|129125|J m**-2|Vertically integrated total energy
129.126|98|||p126_129|~|129126|Various|Generic parameter for sensitive area prediction
129.127|98|||atgrd||129127|~|Atmospheric tide gradient
129.128|98|||bvgrd||129128|~|Budget values gradient
129.129|98|||zgrd||129129|m**2 s**-2|Geopotential gradient
129.130|98|||tgrd||129130|K|Temperature gradient
129.131|98|||ugrd||129131|m s**-1|U component of wind gradient
129.132|98|||vgrd||129132|m s**-1|V component of wind gradient
129.133|98|||qgrd||129133|kg kg**-1|Specific humidity gradient
129.134|98|||spgrd||129134|Pa|Surface pressure gradient
129.135|98|||wgrd||129135|Pa s**-1|vertical velocity (pressure) gradient
129.136|98|||tcwgrd||129136|kg m**-2|Total column water gradient
129.137|98|||tcwvgrd||129137|kg m**-2|Total column water vapour gradient
129.138|98|||vogrd||129138|s**-1|Vorticity (relative) gradient
129.139|98|||stl1grd||129139|K|Soil temperature level 1 gradient
129.140|98|||swl1grd||129140|kg m**-2|Soil wetness level 1 gradient
129.141|98|||sdgrd||129141|m of water equivalent|Snow depth gradient
129.142|98|||lspgrd||129142|m|Stratiform precipitation (Large-scale precipitation) gradient
129.143|98|||cpgrd||129143|m|Convective precipitation gradient
129.144|98|||sfgrd||129144|m of water equivalent|Snowfall (convective + stratiform) gradient
129.145|98|||bldgrd||129145|J m**-2|Boundary layer dissipation gradient
129.146|98|||sshfgrd||129146|J m**-2|Surface sensible heat flux gradient
129.147|98|||slhfgrd||129147|J m**-2|Surface latent heat flux gradient
129.148|98|||chnkgrd||129148|~|Charnock gradient
129.149|98|||snrgrd||129149|J m**-2|Surface net radiation gradient
129.150|98|||tnrgrd||129150|~|Top net radiation gradient
129.151|98|||mslgrd||129151|Pa|Mean sea level pressure gradient
129.152|98|||lnspgrd||129152|~|Logarithm of surface pressure gradient
129.153|98|||swhrgrd||129153|K|Short-wave heating rate gradient
129.154|98|||lwhrgrd||129154|K|Long-wave heating rate gradient
129.155|98|||dgrd||129155|s**-1|Divergence gradient
129.156|98|||ghgrd||129156|m|Height gradient
129.157|98|||rgrd||129157|%|Relative humidity gradient
129.158|98|||tspgrd||129158|Pa s**-1|Tendency of surface pressure gradient
129.159|98|||blhgrd||129159|m|Boundary layer height gradient
129.160|98|||sdorgrd||129160|~|Standard deviation of orography gradient
129.161|98|||isorgrd||129161|~|Anisotropy of sub-gridscale orography gradient
129.162|98|||anorgrd||129162|radians|Angle of sub-gridscale orography gradient
129.163|98|||slorgrd||129163|~|Slope of sub-gridscale orography gradient
129.164|98|||tccgrd||129164|(0 - 1)|Total cloud cover gradient
129.165|98|||ugrd10|10ugrd|129165|m s**-1|10 metre U wind component gradient
129.166|98|||vgrd10|10vgrd|129166|m s**-1|10 metre V wind component gradient
129.167|98|||grd2t|2tgrd|129167|K|2 metre temperature gradient
129.168|98|||grd2d|2dgrd|129168|K|2 metre dewpoint temperature gradient
129.169|98|||ssrdgrd||129169|J m**-2|Surface solar radiation downwards gradient
129.170|98|||stl2grd||129170|K|Soil temperature level 2 gradient
129.171|98|||swl2grd||129171|kg m**-2|Soil wetness level 2 gradient
129.172|98|||lsmgrd||129172|(0 - 1)|Land-sea mask gradient
129.173|98|||srgrd||129173|m|Surface roughness gradient
129.174|98|||algrd||129174|(0 - 1)|Albedo gradient
129.175|98|||strdgrd||129175|J m**-2|Surface thermal radiation downwards gradient
129.176|98|||ssrgrd||129176|J m**-2|Surface net solar radiation gradient
129.177|98|||strgrd||129177|J m**-2|Surface net thermal radiation gradient
129.178|98|||tsrgrd||129178|J m**-2|Top net solar radiation gradient
129.179|98|||ttrgrd||129179|J m**-2|Top net thermal radiation gradient
129.180|98|||ewssgrd||129180|N m**-2 s|East-West surface stress gradient
129.181|98|||nsssgrd||129181|N m**-2 s|North-South surface stress gradient
129.182|98|||egrd||129182|kg m**-2|Evaporation gradient
129.183|98|||stl3grd||129183|K|Soil temperature level 3 gradient
129.184|98|||swl3grd||129184|kg m**-2|Soil wetness level 3 gradient
129.185|98|||cccgrd||129185|(0 - 1)|Convective cloud cover gradient
129.186|98|||lccgrd||129186|(0 - 1)|Low cloud cover gradient
129.187|98|||mccgrd||129187|(0 - 1)|Medium cloud cover gradient
129.188|98|||hccgrd||129188|(0 - 1)|High cloud cover gradient
129.189|98|||sundgrd||129189|s|Sunshine duration gradient
129.190|98|||ewovgrd||129190|m**2|East-West component of sub-gridscale orographic variance gradient
129.191|98|||nsovgrd||129191|m**2|North-South component of sub-gridscale orographic variance gradient
129.192|98|||nwovgrd||129192|m**2|North-West/South-East component of sub-gridscale orographic variance gradient
129.193|98|||neovgrd||129193|m**2|North-East/South-West component of sub-gridscale orographic variance gradient
129.194|98|||btmpgrd||129194|K|Brightness temperature gradient
129.195|98|||lgwsgrd||129195|N m**-2 s|Longitudinal component of gravity wave stress gradient
129.196|98|||mgwsgrd||129196|N m**-2 s|Meridional component of gravity wave stress gradient
129.197|98|||gwdgrd||129197|J m**-2|Gravity wave dissipation gradient
129.198|98|||srcgrd||129198|kg m**-2|Skin reservoir content gradient
129.199|98|||veggrd||129199|(0 - 1)|Vegetation fraction gradient
129.200|98|||vsogrd||129200|m**2|Variance of sub-gridscale orography gradient
129.201|98|||mx2tgrd||129201|K|Maximum temperature at 2 metres since previous post-processing gradient
129.202|98|||mn2tgrd||129202|K|Minimum temperature at 2 metres since previous post-processing gradient
129.203|98|||o3grd||129203|kg kg**-1|Ozone mass mixing ratio gradient
129.204|98|||pawgrd||129204|~|Precipitation analysis weights gradient
129.205|98|||rogrd||129205|m|Runoff gradient
129.206|98|||tco3grd||129206|kg m**-2|Total column ozone gradient
129.207|98|||sigrd10|10sigrd|129207|m s**-1|10 metre wind speed gradient
129.208|98|||tsrcgrd||129208|J m**-2|Top net solar radiation, clear sky gradient
129.209|98|||ttrcgrd||129209|J m**-2|Top net thermal radiation, clear sky gradient
129.210|98|||ssrcgrd||129210|J m**-2|Surface net solar radiation, clear sky gradient
129.211|98|||strcgrd||129211|J m**-2|Surface net thermal radiation, clear sky gradient
129.212|98|||tisrgrd||129212|J m**-2|TOA incident solar radiation gradient
129.214|98|||dhrgrd||129214|K|Diabatic heating by radiation gradient
129.215|98|||dhvdgrd||129215|K|Diabatic heating by vertical diffusion gradient
129.216|98|||dhccgrd||129216|K|Diabatic heating by cumulus convection gradient
129.217|98|||dhlcgrd||129217|K|Diabatic heating large-scale condensation gradient
129.218|98|||vdzwgrd||129218|m s**-1|Vertical diffusion of zonal wind gradient
129.219|98|||vdmwgrd||129219|m s**-1|Vertical diffusion of meridional wind gradient
129.220|98|||ewgdgrd||129220|m s**-1|East-West gravity wave drag tendency gradient
129.221|98|||nsgdgrd||129221|m s**-1|North-South gravity wave drag tendency gradient
129.222|98|||ctzwgrd||129222|m s**-1|Convective tendency of zonal wind gradient
129.223|98|||ctmwgrd||129223|m s**-1|Convective tendency of meridional wind gradient
129.224|98|||vdhgrd||129224|kg kg**-1|Vertical diffusion of humidity gradient
129.225|98|||htccgrd||129225|kg kg**-1|Humidity tendency by cumulus convection gradient
129.226|98|||htlcgrd||129226|kg kg**-1|Humidity tendency by large-scale condensation gradient
129.227|98|||crnhgrd||129227|kg kg**-1|Change from removal of negative humidity gradient
129.228|98|||tpgrd||129228|m|Total precipitation gradient
129.229|98|||iewsgrd||129229|N m**-2|Instantaneous X surface stress gradient
129.230|98|||inssgrd||129230|N m**-2|Instantaneous Y surface stress gradient
129.231|98|||ishfgrd||129231|J m**-2|Instantaneous surface heat flux gradient
129.232|98|||iegrd||129232|kg m**-2 s|Instantaneous moisture flux gradient
129.233|98|||asqgrd||129233|kg kg**-1|Apparent surface humidity gradient
129.234|98|||lsrhgrd||129234|~|Logarithm of surface roughness length for heat gradient
129.235|98|||sktgrd||129235|K|Skin temperature gradient
129.236|98|||stl4grd||129236|K|Soil temperature level 4 gradient
129.237|98|||swl4grd||129237|m|Soil wetness level 4 gradient
129.238|98|||tsngrd||129238|K|Temperature of snow layer gradient
129.239|98|||csfgrd||129239|m of water equivalent|Convective snowfall gradient
129.240|98|||lsfgrd||129240|m of water equivalent|Large scale snowfall gradient
129.241|98|||acfgrd||129241|(-1 to 1)|Accumulated cloud fraction tendency gradient
129.242|98|||alwgrd||129242|(-1 to 1)|Accumulated liquid water tendency gradient
129.243|98|||falgrd||129243|(0 - 1)|Forecast albedo gradient
129.244|98|||fsrgrd||129244|m|Forecast surface roughness gradient
129.245|98|||flsrgrd||129245|~|Forecast logarithm of surface roughness for heat gradient
129.246|98|||clwcgrd||129246|kg kg**-1|Specific cloud liquid water content gradient
129.247|98|||ciwcgrd||129247|kg kg**-1|Specific cloud ice water content gradient
129.248|98|||ccgrd||129248|(0 - 1)|Cloud cover gradient
129.249|98|||aiwgrd||129249|(-1 to 1)|Accumulated ice water tendency gradient
129.250|98|||icegrd||129250|(0 - 1)|Ice age gradient
129.251|98|||attegrd||129251|K|Adiabatic tendency of temperature gradient
129.252|98|||athegrd||129252|kg kg**-1|Adiabatic tendency of humidity gradient
129.253|98|||atzegrd||129253|m s**-1|Adiabatic tendency of zonal wind gradient
129.254|98|||atmwgrd||129254|m s**-1|Adiabatic tendency of meridional wind gradient
129.255|98|||p255_129|~|129255|~|Indicates a missing value
130.208|98|||tsru||130208|J m**-2|Top solar radiation upward
130.209|98|||ttru||130209|J m**-2|Top thermal radiation upward
130.210|98|||tsuc||130210|J m**-2|Top solar radiation upward, clear sky
130.211|98|||ttuc||130211|J m**-2|Top thermal radiation upward, clear sky
130.212|98|||clw||130212|kg kg**-1|Cloud liquid water
130.213|98|||cf||130213|(0 - 1)|Cloud fraction
130.214|98|||dhr||130214|K s**-1|Diabatic heating by radiation
130.215|98|||dhvd||130215|K s**-1|Diabatic heating by vertical diffusion
130.216|98|||dhcc||130216|K s**-1|Diabatic heating by cumulus convection
130.217|98|||dhlc||130217|K s**-1|Diabatic heating by large-scale condensation
130.218|98|||vdzw||130218|m**2 s**-3|Vertical diffusion of zonal wind
130.219|98|||vdmw||130219|m**2 s**-3|Vertical diffusion of meridional wind
130.220|98|||ewgd||130220|m**2 s**-3|East-West gravity wave drag
130.221|98|||nsgd||130221|m**2 s**-3|North-South gravity wave drag
130.222|98|||ctzw||222|m s**-1|Convective tendency of zonal wind
130.223|98|||ctmw||223|m s**-1|Convective tendency of meridional wind
130.224|98|||vdh||130224|kg kg**-1 s**-1|Vertical diffusion of humidity
130.225|98|||htcc||130225|kg kg**-1 s**-1|Humidity tendency by cumulus convection
130.226|98|||htlc||130226|kg kg**-1 s**-1|Humidity tendency by large-scale condensation
130.227|98|||crnh||227|kg kg**-1|Tendency due to removal of negative humidity
130.228|98|||att||130228|K s**-1|Adiabatic tendency of temperature
130.229|98|||ath||130229|kg kg**-1 s**-1|Adiabatic tendency of humidity
130.230|98|||atzw||130230|m**2 s**-3|Adiabatic tendency of zonal wind
130.231|98|||atmwax||130231|m**2 s**-3|Adiabatic tendency of meridional wind
130.232|98|||mvv||130232|Pa s**-1|Mean vertical velocity
130.255|98|||p255_190|~|255|~|Indicates a missing value
131.1|98|||t2ag2|2tag2|131001|%|2m temperature anomaly of at least +2K
131.2|98|||t2ag1|2tag1|131002|%|2m temperature anomaly of at least +1K
131.3|98|||t2ag0|2tag0|131003|%|2m temperature anomaly of at least 0K
131.4|98|||t2alm1|2talm1|131004|%|2m temperature anomaly of at most -1K
131.5|98|||t2alm2|2talm2|131005|%|2m temperature anomaly of at most -2K
131.6|98|||tpag20||131006|%|Total precipitation anomaly of at least 20 mm
131.7|98|||tpag10||131007|%|Total precipitation anomaly of at least 10 mm
131.8|98|||tpag0||131008|%|Total precipitation anomaly of at least 0 mm
131.9|98|||stag0||131009|%|Surface temperature anomaly of at least 0K
131.10|98|||mslag0||131010|%|Mean sea level pressure anomaly of at least 0 Pa
131.15|98|||h0dip||131015|%|Height of 0 degree isotherm probability
131.16|98|||hslp||131016|%|Height of snowfall limit probability
131.17|98|||saip||131017|%|Showalter index probability
131.18|98|||whip||131018|%|Whiting index probability
131.20|98|||talm2||131020|%|Temperature anomaly less than -2 K
131.21|98|||tag2||131021|%|Temperature anomaly of at least +2 K
131.22|98|||talm8||131022|%|Temperature anomaly less than -8 K
131.23|98|||talm4||131023|%|Temperature anomaly less than -4 K
131.24|98|||tag4||131024|%|Temperature anomaly greater than +4 K
131.25|98|||tag8||131025|%|Temperature anomaly greater than +8 K
131.49|98|||g10p|10gp|131049|%|10 metre wind gust probability
131.59|98|||capep||131059|%|Convective available potential energy probability
131.60|98|||tpg1||131060|%|Total precipitation of at least 1 mm
131.61|98|||tpg5||131061|%|Total precipitation of at least 5 mm
131.62|98|||tpg10||131062|%|Total precipitation of at least 10 mm
131.63|98|||tpg20||131063|%|Total precipitation of at least 20 mm
131.64|98|||tpl01||131064|%|Total precipitation less than 0.1 mm
131.65|98|||tprl1||131065|%|Total precipitation rate less than 1 mm/day
131.66|98|||tprg3||131066|%|Total precipitation rate of at least 3 mm/day
131.67|98|||tprg5||131067|%|Total precipitation rate of at least 5 mm/day
131.68|98|||sp10g10|10spg10|131068|%|10 metre Wind speed of at least 10 m/s
131.69|98|||sp10g15|10spg15|131069|%|10 metre Wind speed of at least 15 m/s
131.70|98|||fg10g15|10fgg15|131070|%|10 metre wind gust of at least 15 m/s
131.71|98|||fg10g20|10fgg20|131071|%|10 metre wind gust of at least 20 m/s
131.72|98|||fg10g25|10fgg25|131072|%|10 metre wind gust of at least 25 m/s
131.73|98|||t2l273|2tl273|131073|%|2 metre temperature less than 273.15 K
131.74|98|||swhg2||131074|%|Significant wave height of at least 2 m
131.75|98|||swhg4||131075|%|Significant wave height of at least 4 m
131.76|98|||swhg6||131076|%|Significant wave height of at least 6 m
131.77|98|||swhg8||131077|%|Significant wave height of at least 8 m
131.78|98|||mwpg8||131078|%|Mean wave period of at least 8 s
131.79|98|||mwpg10||131079|%|Mean wave period of at least 10 s
131.80|98|||mwpg12||131080|%|Mean wave period of at least 12 s
131.81|98|||mwpg15||131081|%|Mean wave period of at least 15 s
131.82|98|||tpg40||131082|%|Total precipitation of at least 40 mm
131.83|98|||tpg60||131083|%|Total precipitation of at least 60 mm
131.84|98|||tpg80||131084|%|Total precipitation of at least 80 mm
131.85|98|||tpg100||131085|%|Total precipitation of at least 100 mm
131.86|98|||tpg150||131086|%|Total precipitation of at least 150 mm
131.87|98|||tpg200||131087|%|Total precipitation of at least 200 mm
131.88|98|||tpg300||131088|%|Total precipitation of at least 300 mm
131.89|98|||p131089|pts|131089|%|Probability of a tropical storm
131.90|98|||p131090|ph|131090|%|Probability of a hurricane
131.91|98|||p131091|ptd|131091|%|Probability of a tropical depression
131.92|98|||p131092|cpts|131092|%|Climatological probability of a tropical storm
131.93|98|||p131093|cph|131093|%|Climatological probability of a hurricane
131.94|98|||p131094|cptd|131094|%|Climatological probability of a tropical depression
131.95|98|||p131095|pats|131095|%|Probability anomaly of a tropical storm
131.96|98|||p131096|pah|131096|%|Probability anomaly of a hurricane
131.97|98|||p131097|patd|131097|%|Probability anomaly of a tropical depression
131.98|98|||tpg25||131098|%|Total precipitation of at least 25 mm
131.99|98|||tpg50||131099|%|Total precipitation of at least 50 mm
131.100|98|||fgg1010|10fgg10|131100|%|10 metre wind gust of at least 10 m/s
131.129|98|||zp||131129|%|Geopotential probability
131.130|98|||tap||131130|%|Temperature anomaly probability
131.139|98|||stl1p||131139|%|Soil temperature level 1 probability
131.144|98|||sfp||131144|%|Snowfall (convective + stratiform) probability
131.151|98|||mslpp||131151|%|Mean sea level pressure probability
131.164|98|||tccp||131164|%|Total cloud cover probability
131.165|98|||sp10|10sp|131165|%|10 metre speed probability
131.167|98|||t2p|2tp|131167|%|2 metre temperature probability
131.201|98|||mx2tp||131201|%|Maximum 2 metre temperature probability
131.202|98|||mn2tp||131202|%|Minimum 2 metre temperature probability
131.228|98|||tpp||131228|%|Total precipitation probability
131.229|98|||swhp||131229|%|Significant wave height probability
131.232|98|||mwpp||131232|%|Mean wave period probability
131.255|98|||p255_131|~|131255|~|Indicates a missing value
132.44|98|||capesi||132044|(-1 to 1)|Convective available potential energy shear index
132.45|98|||wvfi||132045|dimensionless|Water vapour flux index
132.49|98|||fg10i|10fgi|132049|(-1 to 1)|10 metre wind gust index
132.59|98|||capei||132059|(-1 to 1)|Convective available potential energy index
132.144|98|||sfi||132144|(-1 to 1)|Snowfall index
132.165|98|||ws10i|10wsi|132165|(-1 to 1)|10 metre speed index
132.167|98|||t2i|2ti|132167|(-1 to 1)|2 metre temperature index
132.201|98|||mx2ti||132201|(-1 to 1)|Maximum temperature at 2 metres index
132.202|98|||mn2ti||132202|(-1 to 1)|Minimum temperature at 2 metres index
132.216|98|||maxswhi||132216|(-1 to 1)|Maximum of significant wave height index
132.228|98|||tpi||132228|(-1 to 1)|Total precipitation index
132.255|98|||p255_190|~|255|~|Indicates a missing value
133.1|98|||t2plm10|2tplm10|133001|%|2m temperature probability less than -10 C
133.2|98|||t2plm5|2tplm5|133002|%|2m temperature probability less than -5 C
133.3|98|||t2pl0|2tpl0|133003|%|2m temperature probability less than 0 C
133.4|98|||t2pl5|2tpl5|133004|%|2m temperature probability less than 5 C
133.5|98|||t2pl10|2tpl10|133005|%|2m temperature probability less than 10 C
133.6|98|||t2pg25|2tpg25|133006|%|2m temperature probability greater than 25 C
133.7|98|||t2pg30|2tpg30|133007|%|2m temperature probability greater than 30 C
133.8|98|||t2pg35|2tpg35|133008|%|2m temperature probability greater than 35 C
133.9|98|||t2pg40|2tpg40|133009|%|2m temperature probability greater than 40 C
133.10|98|||t2pg45|2tpg45|133010|%|2m temperature probability greater than 45 C
133.11|98|||mn2tplm10||133011|%|Minimum 2 metre temperature probability less than -10 C
133.12|98|||mn2tplm5||133012|%|Minimum 2 metre temperature probability less than -5 C
133.13|98|||mn2tpl0||133013|%|Minimum 2 metre temperature probability less than 0 C
133.14|98|||mn2tpl5||133014|%|Minimum 2 metre temperature probability less than 5 C
133.15|98|||mn2tpl10||133015|%|Minimum 2 metre temperature probability less than 10 C
133.16|98|||mx2tpg25||133016|%|Maximum 2 metre temperature probability greater than 25 C
133.17|98|||mx2tpg30||133017|%|Maximum 2 metre temperature probability greater than 30 C
133.18|98|||mx2tpg35||133018|%|Maximum 2 metre temperature probability greater than 35 C
133.19|98|||mx2tpg40||133019|%|Maximum 2 metre temperature probability greater than 40 C
133.20|98|||mx2tpg45||133020|%|Maximum 2 metre temperature probability greater than 45 C
133.21|98|||sp10g10|10spg10|133021|%|10 metre wind speed probability of at least 10 m/s
133.22|98|||sp10g15|10spg15|133022|%|10 metre wind speed probability of at least 15 m/s
133.23|98|||sp10g20|10spg20|133023|%|10 metre wind speed probability of at least 20 m/s
133.24|98|||sp10g35|10spg35|133024|%|10 metre wind speed probability of at least 35 m/s
133.25|98|||sp10g50|10spg50|133025|%|10 metre wind speed probability of at least 50 m/s
133.26|98|||gp10g20|10gpg20|133026|%|10 metre wind gust probability of at least 20 m/s
133.27|98|||gp10g35|10gpg35|133027|%|10 metre wind gust probability of at least 35 m/s
133.28|98|||gp10g50|10gpg50|133028|%|10 metre wind gust probability of at least 50 m/s
133.29|98|||gp10g75|10gpg75|133029|%|10 metre wind gust probability of at least 75 m/s
133.30|98|||gp10g100|10gpg100|133030|%|10 metre wind gust probability of at least 100 m/s
133.31|98|||tppg1||133031|%|Total precipitation probability of at least 1 mm
133.32|98|||tppg5||133032|%|Total precipitation probability of at least 5 mm
133.33|98|||tppg10||133033|%|Total precipitation probability of at least 10 mm
133.34|98|||tppg20||133034|%|Total precipitation probability of at least 20 mm
133.35|98|||tppg40||133035|%|Total precipitation probability of at least 40 mm
133.36|98|||tppg60||133036|%|Total precipitation probability of at least 60 mm
133.37|98|||tppg80||133037|%|Total precipitation probability of at least 80 mm
133.38|98|||tppg100||133038|%|Total precipitation probability of at least 100 mm
133.39|98|||tppg150||133039|%|Total precipitation probability of at least 150 mm
133.40|98|||tppg200||133040|%|Total precipitation probability of at least 200 mm
133.41|98|||tppg300||133041|%|Total precipitation probability of at least 300 mm
133.42|98|||sfpg1||133042|%|Snowfall probability of at least 1 mm
133.43|98|||sfpg5||133043|%|Snowfall probability of at least 5 mm
133.44|98|||sfpg10||133044|%|Snowfall probability of at least 10 mm
133.45|98|||sfpg20||133045|%|Snowfall probability of at least 20 mm
133.46|98|||sfpg40||133046|%|Snowfall probability of at least 40 mm
133.47|98|||sfpg60||133047|%|Snowfall probability of at least 60 mm
133.48|98|||sfpg80||133048|%|Snowfall probability of at least 80 mm
133.49|98|||sfpg100||133049|%|Snowfall probability of at least 100 mm
133.50|98|||sfpg150||133050|%|Snowfall probability of at least 150 mm
133.51|98|||sfpg200||133051|%|Snowfall probability of at least 200 mm
133.52|98|||sfpg300||133052|%|Snowfall probability of at least 300 mm
133.53|98|||tccpg10||133053|%|Total Cloud Cover probability greater than 10%
133.54|98|||tccpg20||133054|%|Total Cloud Cover probability greater than 20%
133.55|98|||tccpg30||133055|%|Total Cloud Cover probability greater than 30%
133.56|98|||tccpg40||133056|%|Total Cloud Cover probability greater than 40%
133.57|98|||tccpg50||133057|%|Total Cloud Cover probability greater than 50%
133.58|98|||tccpg60||133058|%|Total Cloud Cover probability greater than 60%
133.59|98|||tccpg70||133059|%|Total Cloud Cover probability greater than 70%
133.60|98|||tccpg80||133060|%|Total Cloud Cover probability greater than 80%
133.61|98|||tccpg90||133061|%|Total Cloud Cover probability greater than 90%
133.62|98|||tccpg99||133062|%|Total Cloud Cover probability greater than 99%
133.63|98|||hccpg10||133063|%|High Cloud Cover probability greater than 10%
133.64|98|||hccpg20||133064|%|High Cloud Cover probability greater than 20%
133.65|98|||hccpg30||133065|%|High Cloud Cover probability greater than 30%
133.66|98|||hccpg40||133066|%|High Cloud Cover probability greater than 40%
133.67|98|||hccpg50||133067|%|High Cloud Cover probability greater than 50%
133.68|98|||hccpg60||133068|%|High Cloud Cover probability greater than 60%
133.69|98|||hccpg70||133069|%|High Cloud Cover probability greater than 70%
133.70|98|||hccpg80||133070|%|High Cloud Cover probability greater than 80%
133.71|98|||hccpg90||133071|%|High Cloud Cover probability greater than 90%
133.72|98|||hccpg99||133072|%|High Cloud Cover probability greater than 99%
133.73|98|||mccpg10||133073|%|Medium Cloud Cover probability greater than 10%
133.74|98|||mccpg20||133074|%|Medium Cloud Cover probability greater than 20%
133.75|98|||mccpg30||133075|%|Medium Cloud Cover probability greater than 30%
133.76|98|||mccpg40||133076|%|Medium Cloud Cover probability greater than 40%
133.77|98|||mccpg50||133077|%|Medium Cloud Cover probability greater than 50%
133.78|98|||mccpg60||133078|%|Medium Cloud Cover probability greater than 60%
133.79|98|||mccpg70||133079|%|Medium Cloud Cover probability greater than 70%
133.80|98|||mccpg80||133080|%|Medium Cloud Cover probability greater than 80%
133.81|98|||mccpg90||133081|%|Medium Cloud Cover probability greater than 90%
133.82|98|||mccpg99||133082|%|Medium Cloud Cover probability greater than 99%
133.83|98|||lccpg10||133083|%|Low Cloud Cover probability greater than 10%
133.84|98|||lccpg20||133084|%|Low Cloud Cover probability greater than 20%
133.85|98|||lccpg30||133085|%|Low Cloud Cover probability greater than 30%
133.86|98|||lccpg40||133086|%|Low Cloud Cover probability greater than 40%
133.87|98|||lccpg50||133087|%|Low Cloud Cover probability greater than 50%
133.88|98|||lccpg60||133088|%|Low Cloud Cover probability greater than 60%
133.89|98|||lccpg70||133089|%|Low Cloud Cover probability greater than 70%
133.90|98|||lccpg80||133090|%|Low Cloud Cover probability greater than 80%
133.91|98|||lccpg90||133091|%|Low Cloud Cover probability greater than 90%
133.92|98|||lccpg99||133092|%|Low Cloud Cover probability greater than 99%
140.80|98|||p140080|wx1|140080|~|Wave experimental parameter 1
140.81|98|||p140081|wx2|140081|~|Wave experimental parameter 2
140.82|98|||p140082|wx3|140082|~|Wave experimental parameter 3
140.83|98|||p140083|wx4|140083|~|Wave experimental parameter 4
140.84|98|||p140084|wx5|140084|~|Wave experimental parameter 5
140.98|98|||weta||140098|m|Wave induced mean sea level correction
140.99|98|||wraf||140099|dimensionless|Ratio of wave angular and frequency width
140.100|98|||wnslc||140100|dimensionless|Number of events in freak waves statistics
140.101|98|||utaua||140101|N m**-2|U-component of atmospheric surface momentum flux
140.102|98|||vtaua||140102|N m**-2|V-component of atmospheric surface momentum flux
140.103|98|||utauo||140103|N m**-2|U-component of surface momentum flux into ocean
140.104|98|||vtauo||140104|N m**-2|V-component of surface momentum flux into ocean
140.105|98|||wphio||140105|W m**-2|Wave turbulent energy flux into ocean
140.106|98|||wdw1||140106|radians|Wave directional width of first swell partition
140.107|98|||wfw1||140107|dimensionless|Wave frequency width of first swell partition
140.108|98|||wdw2||140108|radians|Wave directional width of second swell partition
140.109|98|||wfw2||140109|dimensionless|Wave frequency width of second swell partition
140.110|98|||wdw3||140110|radians|Wave directional width of third swell partition
140.111|98|||wfw3||140111|dimensionless|Wave frequency width of third swell partition
140.112|98|||wefxm||140112|W m**-1|Wave energy flux magnitude
140.113|98|||wefxd||140113|Degree true|Wave energy flux mean direction
140.114|98|||h1012||140114|m|Significant wave height of all waves with periods within the inclusive range from 10 to 12 seconds
140.115|98|||h1214||140115|m|Significant wave height of all waves with periods within the inclusive range from 12 to 14 seconds
140.116|98|||h1417||140116|m|Significant wave height of all waves with periods within the inclusive range from 14 to 17 seconds
140.117|98|||h1721||140117|m|Significant wave height of all waves with periods within the inclusive range from 17 to 21 seconds
140.118|98|||h2125||140118|m|Significant wave height of all waves with periods within the inclusive range from 21 to 25 seconds
140.119|98|||h2530||140119|m|Significant wave height of all waves with periods within the inclusive range from 25 to 30 seconds
140.120|98|||sh10||140120|m|Significant wave height of all waves with period larger than 10s
140.121|98|||p140121|swh1|140121|m|Significant wave height of first swell partition
140.122|98|||p140122|mwd1|140122|degrees|Mean wave direction of first swell partition
140.123|98|||p140123|mwp1|140123|s|Mean wave period of first swell partition
140.124|98|||p140124|swh2|140124|m|Significant wave height of second swell partition
140.125|98|||p140125|mwd2|140125|degrees|Mean wave direction of second swell partition
140.126|98|||p140126|mwp2|140126|s|Mean wave period of second swell partition
140.127|98|||p140127|swh3|140127|m|Significant wave height of third swell partition
140.128|98|||p140128|mwd3|140128|degrees|Mean wave direction of third swell partition
140.129|98|||p140129|mwp3|140129|s|Mean wave period of third swell partition
140.200|98|||maxswh||140200|m|Maximum of significant wave height
140.207|98|||wss||140207|dimensionless|Wave Spectral Skewness
140.208|98|||p140208|wstar|140208|m s**-1|Free convective velocity over the oceans
140.209|98|||p140209|rhoao|140209|kg m**-3|Air density over the oceans
140.210|98|||p140210|mswsi|140210|~|Mean square wave strain in sea ice
140.211|98|||phiaw||140211|dimensionless|Normalized energy flux into waves
140.212|98|||phioc||140212|dimensionless|Normalized energy flux into ocean
140.213|98|||tla||140213|~|Turbulent Langmuir number
140.214|98|||tauoc||140214|dimensionless|Normalized stress into ocean
140.215|98|||ust||140215|m s**-1|U-component stokes drift
140.216|98|||vst||140216|m s**-1|V-component stokes drift
140.217|98|||tmax||140217|s|Period corresponding to maximum individual wave height
140.218|98|||hmax||140218|m|Maximum individual wave height
140.219|98|||wmb||140219|m|Model bathymetry
140.220|98|||mp1||140220|s|Mean wave period based on first moment
140.221|98|||mp2||140221|s|Mean zero-crossing wave period
140.222|98|||wdw||140222|radians|Wave spectral directional width
140.223|98|||p1ww||140223|s|Mean wave period based on first moment for wind waves
140.224|98|||p2ww||140224|s|Mean wave period based on second moment for wind waves
140.225|98|||dwww||140225|radians|Wave spectral directional width for wind waves
140.226|98|||p1ps||140226|s|Mean wave period based on first moment for swell
140.227|98|||p2ps||140227|s|Mean wave period based on second moment for swell
140.228|98|||dwps||140228|radians|Wave spectral directional width for swell
140.229|98|||swh||140229|m|Significant height of combined wind waves and swell
140.230|98|||mwd||140230|Degree true|Mean wave direction
140.231|98|||pp1d||140231|s|Peak wave period
140.232|98|||mwp||140232|s|Mean wave period
140.233|98|||cdww||140233|dimensionless|Coefficient of drag with waves
140.234|98|||shww||140234|m|Significant height of wind waves
140.235|98|||mdww||140235|degrees|Mean direction of wind waves
140.236|98|||mpww||140236|s|Mean period of wind waves
140.237|98|||shts||140237|m|Significant height of total swell
140.238|98|||mdts||140238|degrees|Mean direction of total swell
140.239|98|||mpts||140239|s|Mean period of total swell
140.240|98|||sdhs||140240|m|Standard deviation wave height
140.241|98|||mu10||140241|m s**-1|Mean of 10 metre wind speed
140.242|98|||mdwi||140242|degrees|Mean wind direction
140.243|98|||sdu||140243|m s**-1|Standard deviation of 10 metre wind speed
140.244|98|||msqs||140244|dimensionless|Mean square slope of waves
140.245|98|||wind||140245|m s**-1|10 metre wind speed
140.246|98|||awh||140246|m|Altimeter wave height
140.247|98|||acwh||140247|m|Altimeter corrected wave height
140.248|98|||arrc||140248|~|Altimeter range relative correction
140.249|98|||dwi||140249|degrees|10 metre wind direction
140.250|98|||d2sp|2dsp|140250|m**2 s radian**-1|2D wave spectra (multiple)
140.251|98|||d2fd|2dfd|140251|m**2 s radian**-1|2D wave spectra (single)
140.252|98|||wsk||140252|dimensionless|Wave spectral kurtosis
140.253|98|||bfi||140253|dimensionless|Benjamin-Feir index
140.254|98|||wsp||140254|dimensionless|Wave spectral peakedness
140.255|98|||p255_140|~|140255|~|Indicates a missing value
150.129|98|||ocpt||150129|deg C|Ocean potential temperature
150.130|98|||ocs||150130|psu|Ocean salinity
150.131|98|||ocpd||150131|kg m**-3 -1000|Ocean potential density
150.133|98|||p133_150|~|150133|m s**-1|Ocean U wind component
150.134|98|||p134_150|~|150134|m s**-1|Ocean V wind component
150.135|98|||ocw||150135|m s**-1|Ocean W wind component
150.137|98|||rn||150137|~|Richardson number
150.139|98|||uv||150139|m s**-2|U*V product
150.140|98|||ut||150140|m s**-1 deg C|U*T product
150.141|98|||vt||150141|m s**-1 deg C|V*T product
150.142|98|||uu||150142|m s**-2|U*U product
150.143|98|||vv||150143|m s**-2|V*V product
150.144|98|||p144_150|~|150144|m s**-2|UV - U~V~
150.145|98|||p145_150|~|150145|m s**-1 deg C|UT - U~T~
150.146|98|||p146_150|~|150146|m s**-1 deg C|VT - V~T~
150.147|98|||p147_150|~|150147|m s**-2|UU - U~U~
150.148|98|||p148_150|~|150148|m s**-2|VV - V~V~
150.152|98|||sl||150152|m|Sea level
150.153|98|||p153_150|~|150153|~|Barotropic stream function
150.154|98|||mld||150154|m|Mixed layer depth
150.155|98|||p155_150|~|150155|m|Depth
150.168|98|||p168_150|~|150168|Pa|U stress
150.169|98|||p169_150|~|150169|Pa|V stress
150.170|98|||p170_150|~|150170|~|Turbulent kinetic energy input
150.171|98|||nsf||150171|~|Net surface heat flux
150.172|98|||p172_150|~|150172|~|Surface solar radiation
150.173|98|||p173_150|~|150173|~|P-E
150.180|98|||p180_150|~|150180|deg C|Diagnosed sea surface temperature error
150.181|98|||p181_150|~|150181|J m**-2|Heat flux correction
150.182|98|||p182_150|~|150182|deg C|Observed sea surface temperature
150.183|98|||p183_150|~|150183|J m**-2|Observed heat flux
150.255|98|||p255_150|~|150255|~|Indicates a missing value
151.128|98|||p128_151|~|151128|deg C|In situ Temperature
151.129|98|||thetao||151129|deg C|Sea water potential temperature|sea_water_potential_temperature
151.130|98|||so||151130|psu|Sea water practical salinity|sea_water_practical_salinity
151.131|98|||uoe|ocu|151131|m s**-1|Eastward sea water velocity|eastward_sea_water_velocity
151.132|98|||von|ocv|151132|m s**-1|Northward sea water velocity|northward_sea_water_velocity
151.133|98|||wo||151133|m s**-1|Upward sea water velocity|upward_sea_water_velocity
151.134|98|||mst||151134|s**-1|Modulus of strain rate tensor
151.135|98|||vvs||151135|m**2 s**-1|Vertical viscosity
151.136|98|||vdf||151136|m**2 s**-1|Vertical diffusivity
151.137|98|||dep||151137|m|Bottom level Depth
151.138|98|||sigmat||151138|kg m**-3|Sea water sigma theta|sea_water_sigma_theta
151.139|98|||rn||151139|~|Richardson number
151.140|98|||uv||151140|m**2 s**-2|UV product
151.141|98|||ut||151141|m s**-1 degC|UT product
151.142|98|||vt||151142|m s**-1 deg C|VT product
151.143|98|||uu||151143|m**2 s**-2|UU product
151.144|98|||vv||151144|m**2 s**-2|VV product
151.145|98|||zos||151145|m|Sea surface height|sea_surface_height_above_geoid
151.146|98|||sl_1||151146|m|Sea level previous timestep
151.147|98|||stfbarot||151147|m**3 s**-1|Ocean barotropic stream function|ocean_barotropic_streamfunction
151.148|98|||mld||151148|m|Mixed layer depth
151.149|98|||btp||151149|m|Bottom Pressure (equivalent height)
151.150|98|||sh||151150|m|Steric height
151.151|98|||crl||151151|N m**-3|Curl of Wind Stress
151.152|98|||p152_151|~|151152|Nm**-3|Divergence of wind stress
151.153|98|||taueo||151153|N m**-2|Surface downward eastward stress|surface_downward_eastward_stress
151.154|98|||tauno||151154|N m**-2|Surface downward northward stress|surface_downward_northward_stress
151.155|98|||tki||151155|J m**-2|Turbulent kinetic energy input
151.156|98|||nsf||151156|J m**-2|Net surface heat flux
151.157|98|||asr||151157|J m**-2|Absorbed solar radiation
151.158|98|||pme||151158|m s**-1|Precipitation - evaporation
151.159|98|||sst||151159|deg C|Specified sea surface temperature
151.160|98|||shf||151160|J m**-2|Specified surface heat flux
151.161|98|||dte||151161|deg C|Diagnosed sea surface temperature error
151.162|98|||hfc||151162|J m**-2|Heat flux correction
151.163|98|||t20d||151163|m|Depth of 20C isotherm|depth_of_isosurface_of_sea_water_potential_temperature
151.164|98|||tav300||151164|degrees C|Average potential temperature in the upper 300m
151.165|98|||uba1||151165|m**2 s**-1|Vertically integrated zonal velocity (previous time step)
151.166|98|||vba1||151166|m**2 s**-1|Vertically Integrated meridional velocity (previous time step)
151.167|98|||ztr||151167|m**2 s**-1|Vertically integrated zonal volume transport
151.168|98|||mtr||151168|m**2 s**-1|Vertically integrated meridional volume transport
151.169|98|||zht||151169|J m**-1 s**-1|Vertically integrated zonal heat transport
151.170|98|||mht||151170|J m**-1 s**-1|Vertically integrated meridional heat transport
151.171|98|||umax||151171|m s**-1|U velocity maximum
151.172|98|||dumax||151172|m|Depth of the velocity maximum
151.173|98|||smax||151173|psu|Salinity maximum
151.174|98|||dsmax||151174|m|Depth of salinity maximum
151.175|98|||sav300||151175|psu|Average salinity in the upper 300m
151.176|98|||ldp||151176|m|Layer Thickness at scalar points
151.177|98|||ldu||151177|m|Layer Thickness at vector points
151.178|98|||pti||151178|deg C|Potential temperature increment
151.179|98|||ptae||151179|deg C|Potential temperature analysis error
151.180|98|||bpt||151180|deg C|Background potential temperature
151.181|98|||apt||151181|deg C|Analysed potential temperature
151.182|98|||ptbe||151182|deg C|Potential temperature background error
151.183|98|||as||151183|psu|Analysed salinity
151.184|98|||sali||151184|psu|Salinity increment
151.185|98|||ebt||151185|deg C|Estimated Bias in Temperature
151.186|98|||ebs||151186|psu|Estimated Bias in Salinity
151.187|98|||uvi||151187|m s**-1 per time step|Zonal Velocity increment (from balance operator)
151.188|98|||vvi||151188|~|Meridional Velocity increment (from balance operator)
151.190|98|||subi||151190|psu per time step|Salinity increment (from salinity data)
151.191|98|||sale||151191|psu|Salinity analysis error
151.192|98|||bsal||151192|psu|Background Salinity
151.193|98|||p193_151|~|151193|~|Reserved
151.194|98|||salbe||151194|psu|Salinity background error
151.199|98|||ebta||151199|deg C|Estimated temperature bias from assimilation
151.200|98|||ebsa||151200|psu|Estimated salinity bias from assimilation
151.201|98|||lti||151201|deg C per time step|Temperature increment from relaxation term
151.202|98|||lsi||151202|~|Salinity increment from relaxation term
151.203|98|||bzpga||151203|Pa m**-1|Bias in the zonal pressure gradient (applied)
151.204|98|||bmpga||151204|Pa m**-1|Bias in the meridional pressure gradient (applied)
151.205|98|||ebtl||151205|deg C|Estimated temperature bias from relaxation
151.206|98|||ebsl||151206|psu|Estimated salinity bias from relaxation
151.207|98|||fgbt||151207|deg C|First guess bias in temperature
151.208|98|||fgbs||151208|psu|First guess bias in salinity
151.209|98|||bpa||151209|Pa|Applied bias in pressure
151.210|98|||fgbp||151210|Pa|FG bias in pressure
151.211|98|||pta||151211|deg C|Bias in temperature(applied)
151.212|98|||psa||151212|psu|Bias in salinity (applied)
151.255|98|||p255_151|~|151255|~|Indicates a missing value
160.49|98|||fgrea10|10fgrea|160049|m s**-1|10 metre wind gust during averaging time
160.127|98|||at||127|~|Atmospheric tide
160.128|98|||bv||128|~|Budget values
160.129|98|||z||129|m**2 s**-2|Geopotential|geopotential
160.130|98|||t||130|K|Temperature|air_temperature
160.131|98|||u||131|m s**-1|U component of wind|eastward_wind
160.132|98|||v||132|m s**-1|V component of wind|northward_wind
160.133|98|||q||133|kg kg**-1|Specific humidity|specific_humidity
160.134|98|||sp||134|Pa|Surface pressure|surface_air_pressure
160.135|98|||wrea||160135|Pa s**-1|vertical velocity (pressure)
160.136|98|||tcw||136|kg m**-2|Total column water
160.137|98|||pwcrea||160137|kg m**-2|Precipitable water content
160.138|98|||vo||138|s**-1|Vorticity (relative)|atmosphere_relative_vorticity
160.139|98|||stl1||139|K|Soil temperature level 1|surface_temperature
160.140|98|||swl1rea||160140|m|Soil wetness level 1
160.141|98|||sdrea||160141|kg m**-2|Snow depth
160.142|98|||lsprea||160142|kg m**-2 s**-1|Large-scale precipitation
160.143|98|||cprea||160143|kg m**-2 s**-1|Convective precipitation
160.144|98|||sfrea||160144|kg m**-2 s**-1|Snowfall
160.145|98|||bld||145|J m**-2|Boundary layer dissipation|kinetic_energy_dissipation_in_atmosphere_boundary_layer
160.146|98|||sshf||146|J m**-2|Surface sensible heat flux|surface_upward_sensible_heat_flux
160.147|98|||slhf||147|J m**-2|Surface latent heat flux|surface_upward_latent_heat_flux
160.151|98|||msl||151|Pa|Mean sea level pressure|air_pressure_at_mean_sea_level
160.152|98|||lnsp||152|~|Logarithm of surface pressure
160.155|98|||d||155|s**-1|Divergence|divergence_of_wind
160.156|98|||ghrea||160156|m|Height
160.157|98|||rrea||160157|(0 - 1)|Relative humidity
160.158|98|||tsp||158|Pa s**-1|Tendency of surface pressure|tendency_of_surface_air_pressure
160.164|98|||tcc||164|(0 - 1)|Total cloud cover|cloud_area_fraction
160.165|98|||u10|10u|165|m s**-1|10 metre U wind component
160.166|98|||v10|10v|166|m s**-1|10 metre V wind component
160.167|98|||t2m|2t|167|K|2 metre temperature
160.168|98|||d2m|2d|168|K|2 metre dewpoint temperature
160.170|98|||stl2||170|K|Soil temperature level 2
160.171|98|||swl2rea||160171|m|Soil wetness level 2
160.172|98|||lsm||172|(0 - 1)|Land-sea mask|land_binary_mask
160.173|98|||sr||173|m|Surface roughness|surface_roughness_length
160.174|98|||al||174|(0 - 1)|Albedo|surface_albedo
160.176|98|||ssr||176|J m**-2|Surface net short-wave (solar) radiation|surface_net_downward_shortwave_flux
160.177|98|||str||177|J m**-2|Surface net long-wave (thermal) radiation|surface_net_upward_longwave_flux
160.178|98|||tsr||178|J m**-2|Top net short-wave (solar) radiation|toa_net_upward_shortwave_flux
160.179|98|||ttr||179|J m**-2|Top net long-wave (thermal) radiation|toa_outgoing_longwave_flux
160.180|98|||ewssrea||160180|N m**-2 s**-1|East-West surface stress
160.181|98|||nsssrea||160181|N m**-2 s**-1|North-South surface stress
160.182|98|||erea||160182|kg m**-2 s**-1|Evaporation
160.183|98|||stl3||183|K|Soil temperature level 3
160.184|98|||swl3rea||160184|m|Soil wetness level 3
160.185|98|||ccc||185|(0 - 1)|Convective cloud cover|convective_cloud_area_fraction
160.186|98|||lcc||186|(0 - 1)|Low cloud cover
160.187|98|||mcc||187|(0 - 1)|Medium cloud cover
160.188|98|||hcc||188|(0 - 1)|High cloud cover
160.190|98|||ewov||190|m**2|East-West component of sub-gridscale orographic variance
160.191|98|||nsov||191|m**2|North-South component of sub-gridscale orographic variance
160.192|98|||nwov||192|m**2|North-West/South-East component of sub-gridscale orographic variance
160.193|98|||neov||193|m**2|North-East/South-West component of sub-gridscale orographic variance
160.195|98|||lgws||195|N m**-2 s|Eastward gravity wave surface stress
160.196|98|||mgws||196|N m**-2 s|Northward gravity wave surface stress
160.197|98|||gwd||197|J m**-2|Gravity wave dissipation
160.198|98|||srcrea||160198|kg m**-2|Skin reservoir content
160.199|98|||vegrea||160199|%|Percentage of vegetation
160.200|98|||vso||200|m**2|Variance of sub-gridscale orography
160.201|98|||mx2trea||160201|K|Maximum temperature at 2 metres during averaging time
160.202|98|||mn2trea||160202|K|Minimum temperature at 2 metres during averaging time
160.204|98|||paw||204|~|Precipitation analysis weights
160.205|98|||rorea||160205|kg m**-2 s**-1|Runoff
160.206|98|||zzrea||160206|m**2 s**-2|Standard deviation of geopotential
160.207|98|||tzrea||160207|K m**2 s**-2|Covariance of temperature and geopotential
160.208|98|||ttrea||160208|K|Standard deviation of temperature
160.209|98|||qzrea||160209|m**2 s**-2|Covariance of specific humidity and geopotential
160.210|98|||qtrea||160210|K|Covariance of specific humidity and temperature
160.211|98|||qqrea||160211|(0 - 1)|Standard deviation of specific humidity
160.212|98|||uzrea||160212|m**3 s**-3|Covariance of U component and geopotential
160.213|98|||utrea||160213|K m s**-1|Covariance of U component and temperature
160.214|98|||uqrea||160214|m s**-1|Covariance of U component and specific humidity
160.215|98|||uurea||160215|m s**-1|Standard deviation of U velocity
160.216|98|||vzrea||160216|m**3 s**-3|Covariance of V component and geopotential
160.217|98|||vtrea||160217|K m s**-1|Covariance of V component and temperature
160.218|98|||vqrea||160218|m s**-1|Covariance of V component and specific humidity
160.219|98|||vurea||160219|m**2 s**-2|Covariance of V component and U component
160.220|98|||vvrea||160220|m s**-1|Standard deviation of V component
160.221|98|||wzrea||160221|Pa m**2 s**-3|Covariance of W component and geopotential
160.222|98|||wtrea||160222|K Pa s**-1|Covariance of W component and temperature
160.223|98|||wqrea||160223|Pa s**-1|Covariance of W component and specific humidity
160.224|98|||wurea||160224|Pa m s**-2|Covariance of W component and U component
160.225|98|||wvrea||160225|Pa m s**-2|Covariance of W component and V component
160.226|98|||wwrea||160226|Pa s**-1|Standard deviation of vertical velocity
160.228|98|||tp||228|m|Total precipitation
160.229|98|||iews||229|N m**-2|Instantaneous eastward turbulent surface stress
160.230|98|||inss||230|N m**-2|Instantaneous northward turbulent surface stress
160.231|98|||ishfrea||160231|J m**-2|Instantaneous surface heat flux
160.232|98|||ie||232|kg m**-2 s**-1|Instantaneous moisture flux
160.233|98|||asq||233|kg kg**-1|Apparent surface humidity
160.234|98|||lsrh||234|~|Logarithm of surface roughness length for heat
160.235|98|||skt||235|K|Skin temperature
160.236|98|||stl4||236|K|Soil temperature level 4
160.237|98|||swl4||237|m|Soil wetness level 4
160.238|98|||tsn||238|K|Temperature of snow layer|temperature_in_surface_snow
160.239|98|||csfrea||160239|kg m**-2 s**-1|Convective snowfall
160.240|98|||lsfrea||160240|kg m**-2 s**-1|Large scale snowfall
160.241|98|||clwcerrea||160241|kg kg**-1|Cloud liquid water content
160.242|98|||ccrea||160242|(0 - 1)|Cloud cover
160.243|98|||falrea||160243|~|Forecast albedo
160.244|98|||fsr||244|m|Forecast surface roughness
160.245|98|||flsr||245|~|Forecast logarithm of surface roughness for heat
160.246|98|||wsrea10|10wsrea|160246|m s**-1|10 metre wind speed
160.247|98|||moflrea||160247|N m**-2|Momentum flux
160.249|98|||p249_160|~|160249|J m**-2|Gravity wave dissipation flux
160.254|98|||hsdrea||160254|(0 - 1)|Heaviside beta function
160.255|98|||p255_190|~|255|~|Indicates a missing value
162.45|98|||wvf||162045|kg m**-1 s**-1|Water vapour flux
162.51|98|||p51_162|~|162051|m**2 s**-2|Surface geopotential
162.52|98|||sp||134|Pa|Surface pressure|surface_air_pressure
162.53|98|||p53_162|vima|162053|kg m**-2|Vertical integral of mass of atmosphere
162.54|98|||p54_162|vit|162054|K kg m**-2|Vertical integral of temperature
162.55|98|||p55_162|viwv|162055|kg m**-2|Vertical integral of water vapour
162.56|98|||p56_162|vilw|162056|kg m**-2|Vertical integral of cloud liquid water
162.57|98|||p57_162|viiw|162057|kg m**-2|Vertical integral of cloud frozen water
162.58|98|||p58_162|vioz|162058|kg m**-2|Vertical integral of ozone
162.59|98|||p59_162|vike|162059|J m**-2|Vertical integral of kinetic energy
162.60|98|||p60_162|vithe|162060|J m**-2|Vertical integral of thermal energy
162.61|98|||p61_162|vipie|162061|J m**-2|Vertical integral of potential+internal energy
162.62|98|||p62_162|vipile|162062|J m**-2|Vertical integral of potential+internal+latent energy
162.63|98|||p63_162|vitoe|162063|J m**-2|Vertical integral of total energy
162.64|98|||p64_162|viec|162064|W m**-2|Vertical integral of energy conversion
162.65|98|||p65_162|vimae|162065|kg m**-1 s**-1|Vertical integral of eastward mass flux
162.66|98|||p66_162|viman|162066|kg m**-1 s**-1|Vertical integral of northward mass flux
162.67|98|||p67_162|vikee|162067|W m**-1|Vertical integral of eastward kinetic energy flux
162.68|98|||p68_162|viken|162068|W m**-1|Vertical integral of northward kinetic energy flux
162.69|98|||p69_162|vithee|162069|W m**-1|Vertical integral of eastward heat flux
162.70|98|||p70_162|vithen|162070|W m**-1|Vertical integral of northward heat flux
162.71|98|||p71_162|viwve|162071|kg m**-1 s**-1|Vertical integral of eastward water vapour flux
162.72|98|||p72_162|viwvn|162072|kg m**-1 s**-1|Vertical integral of northward water vapour flux
162.73|98|||p73_162|vige|162073|W m**-1|Vertical integral of eastward geopotential flux
162.74|98|||p74_162|vign|162074|W m**-1|Vertical integral of northward geopotential flux
162.75|98|||p75_162|vitoee|162075|W m**-1|Vertical integral of eastward total energy flux
162.76|98|||p76_162|vitoen|162076|W m**-1|Vertical integral of northward total energy flux
162.77|98|||p77_162|vioze|162077|kg m**-1 s**-1|Vertical integral of eastward ozone flux
162.78|98|||p78_162|viozn|162078|kg m**-1 s**-1|Vertical integral of northward ozone flux
162.79|98|||p79_162|vilwd|162079|kg m**-2 s**-1|Vertical integral of divergence of cloud liquid water flux
162.80|98|||p80_162|viiwd|162080|kg m**-2 s**-1|Vertical integral of divergence of cloud frozen water flux
162.81|98|||p81_162|vimad|162081|kg m**-2 s**-1|Vertical integral of divergence of mass flux
162.82|98|||p82_162|viked|162082|W m**-2|Vertical integral of divergence of kinetic energy flux
162.83|98|||p83_162|vithed|162083|W m**-2|Vertical integral of divergence of thermal energy flux
162.84|98|||p84_162|viwvd|162084|kg m**-2 s**-1|Vertical integral of divergence of moisture flux
162.85|98|||p85_162|vigd|162085|W m**-2|Vertical integral of divergence of geopotential flux
162.86|98|||p86_162|vitoed|162086|W m**-2|Vertical integral of divergence of total energy flux
162.87|98|||p87_162|viozd|162087|kg m**-2 s**-1|Vertical integral of divergence of ozone flux
162.88|98|||p88_162|vilwe|162088|kg m**-1 s**-1|Vertical integral of eastward cloud liquid water flux
162.89|98|||p89_162|vilwn|162089|kg m**-1 s**-1|Vertical integral of northward cloud liquid water flux
162.90|98|||p90_162|viiwe|162090|kg m**-1 s**-1|Vertical integral of eastward cloud frozen water flux
162.91|98|||p91_162|viiwn|162091|kg m**-1 s**-1|Vertical integral of northward cloud frozen water flux
162.92|98|||p92_162|vimat|162092|kg m**-2 s**-1|Vertical integral of mass tendency
162.100|98|||p100_162|srta|162100|K|Tendency of short wave radiation
162.101|98|||p101_162|trta|162101|K|Tendency of long wave radiation
162.102|98|||p102_162|srtca|162102|K|Tendency of clear sky short wave radiation
162.103|98|||p103_162|trtca|162103|K|Tendency of clear sky long wave radiation
162.104|98|||p104_162|umfa|162104|kg m**-2|Updraught mass flux
162.105|98|||p105_162|dmfa|162105|kg m**-2|Downdraught mass flux
162.106|98|||p106_162|udra|162106|kg m**-3|Updraught detrainment rate
162.107|98|||p107_162|ddra|162107|kg m**-3|Downdraught detrainment rate
162.108|98|||p108_162|tpfa|162108|kg m**-2|Total precipitation flux
162.109|98|||p109_162|tdcha|162109|m**2|Turbulent diffusion coefficient for heat
162.110|98|||p110_162|ttpha|162110|K|Tendency of temperature due to physics
162.111|98|||p111_162|qtpha|162111|kg kg**-1|Tendency of specific humidity due to physics
162.112|98|||p112_162|utpha|162112|m s**-1|Tendency of u component due to physics
162.113|98|||p113_162|vtpha|162113|m s**-1|Tendency of v component due to physics
162.114|98|||utendd||162114|m s**-1|U-tendency from dynamics
162.115|98|||vtendd||162115|m s**-1|V-tendency from dynamics
162.116|98|||ttendd||162116|K|T-tendency from dynamics
162.117|98|||qtendd||162117|kg kg**-1|q-tendency from dynamics
162.118|98|||ttendr||162118|K|T-tendency from radiation
162.119|98|||utendts||162119|m s**-1|U-tendency from turbulent diffusion + subgrid orography
162.120|98|||vtendts||162120|m s**-1|V-tendency from turbulent diffusion + subgrid orography
162.121|98|||ttendts||162121|K|T-tendency from turbulent diffusion + subgrid orography
162.122|98|||qtendt||162122|kg kg**-1|q-tendency from turbulent diffusion
162.123|98|||utends||162123|m s**-1|U-tendency from subgrid orography
162.124|98|||vtends||162124|m s**-1|V-tendency from subgrid orography
162.125|98|||ttends||162125|K|T-tendency from subgrid orography
162.126|98|||utendcds||162126|m s**-1|U-tendency from convection (deep+shallow)
162.127|98|||vtendcds||162127|m s**-1|V-tendency from convection (deep+shallow)
162.128|98|||ttendcds||162128|K|T-tendency from convection (deep+shallow)
162.129|98|||qtendcds||162129|kg kg**-1|q-tendency from convection (deep+shallow)
162.130|98|||lpc||162130|kg m**-2|Liquid Precipitation flux from convection
162.131|98|||ipc||162131|kg m**-2|Ice Precipitation flux from convection
162.132|98|||ttendcs||162132|K|T-tendency from cloud scheme
162.133|98|||qtendcs||162133|kg kg**-1|q-tendency from cloud scheme
162.134|98|||qltendcs||162134|kg kg**-1|ql-tendency from cloud scheme
162.135|98|||qitendcs||162135|kg kg**-1|qi-tendency from cloud scheme
162.136|98|||lpcs||162136|kg m**-2|Liquid Precip flux from cloud scheme (stratiform)
162.137|98|||ipcs||162137|kg m**-2|Ice Precip flux from cloud scheme (stratiform)
162.138|98|||utendcs||162138|m s**-1|U-tendency from shallow convection
162.139|98|||vtendcs||162139|m s**-1|V-tendency from shallow convection
162.140|98|||ttendsc||162140|K|T-tendency from shallow convection
162.141|98|||qtendsc||162141|kg kg**-1|q-tendency from shallow convection
162.206|98|||p206_162|~|162206|m**4 s**-4|Variance of geopotential
162.207|98|||p207_162|~|162207|m**2 K s**-2|Covariance of geopotential/temperature
162.208|98|||p208_162|~|162208|K**2|Variance of temperature
162.209|98|||p209_162|~|162209|m**2 s**-2|Covariance of geopotential/specific humidity
162.210|98|||p210_162|~|162210|K|Covariance of temperature/specific humidity
162.211|98|||p211_162|~|162211|~|Variance of specific humidity
162.212|98|||p212_162|~|162212|m**3 s**-3|Covariance of u component/geopotential
162.213|98|||p213_162|~|162213|m s**-1 K|Covariance of u component/temperature
162.214|98|||p214_162|~|162214|m s**-1|Covariance of u component/specific humidity
162.215|98|||p215_162|~|162215|m**2 s**-2|Variance of u component
162.216|98|||p216_162|~|162216|m**3 s**-3|Covariance of v component/geopotential
162.217|98|||p217_162|~|162217|m s**-1 K|Covariance of v component/temperature
162.218|98|||p218_162|~|162218|m s**-1|Covariance of v component/specific humidity
162.219|98|||p219_162|~|162219|m**2 s**-2|Covariance of v component/u component
162.220|98|||p220_162|~|162220|m**2 s**-2|Variance of v component
162.221|98|||p221_162|~|162221|m**2 Pa s**-3|Covariance of omega/geopotential
162.222|98|||p222_162|~|162222|Pa s**-1 K|Covariance of omega/temperature
162.223|98|||p223_162|~|162223|Pa s**-1|Covariance of omega/specific humidity
162.224|98|||p224_162|~|162224|m Pa s**-2|Covariance of omega/u component
162.225|98|||p225_162|~|162225|m Pa s**-2|Covariance of omega/v component
162.226|98|||p226_162|~|162226|Pa**2 s**-2|Variance of omega
162.227|98|||p227_162|~|162227|Pa**2|Variance of surface pressure
162.229|98|||p229_162|~|162229|dimensionless|Variance of relative humidity
162.230|98|||p230_162|~|162230|m s**-1|Covariance of u component/ozone
162.231|98|||p231_162|~|162231|m s**-1|Covariance of v component/ozone
162.232|98|||p232_162|~|162232|Pa s**-1|Covariance of omega/ozone
162.233|98|||p233_162|~|162233|dimensionless|Variance of ozone
162.255|98|||p255_162|~|162255|~|Indicates a missing value
170.1|98|||spi03||170001|dimensionless|Standardised precipitation index valid in the last 3 months
170.2|98|||spi06||170002|dimensionless|Standardised precipitation index valid in the last 6 months
170.3|98|||spi12||170003|dimensionless|Standardised precipitation index valid in the last 12 months
170.129|98|||z||129|m**2 s**-2|Geopotential|geopotential
170.130|98|||t||130|K|Temperature|air_temperature
170.131|98|||u||131|m s**-1|U component of wind|eastward_wind
170.132|98|||v||132|m s**-1|V component of wind|northward_wind
170.133|98|||q||133|kg kg**-1|Specific humidity|specific_humidity
170.135|98|||w||135|Pa s**-1|Vertical velocity|lagrangian_tendency_of_air_pressure
170.138|98|||vo||138|s**-1|Vorticity (relative)|atmosphere_relative_vorticity
170.139|98|||stl1||139|K|Soil temperature level 1|surface_temperature
170.140|98|||swl1||140|m of water equivalent|Soil wetness level 1|lwe_thickness_of_soil_moisture_content
170.141|98|||sd||141|m of water equivalent|Snow depth|lwe_thickness_of_surface_snow_amount
170.142|98|||lsp||142|m|Large-scale precipitation|lwe_thickness_of_stratiform_precipitation_amount
170.143|98|||cp||143|m|Convective precipitation|lwe_thickness_of_convective_precipitation_amount
170.146|98|||sshf||146|J m**-2|Surface sensible heat flux|surface_upward_sensible_heat_flux
170.147|98|||slhf||147|J m**-2|Surface latent heat flux|surface_upward_latent_heat_flux
170.149|98|||tsw||170149|m|Total soil moisture
170.151|98|||msl||151|Pa|Mean sea level pressure|air_pressure_at_mean_sea_level
170.155|98|||d||155|s**-1|Divergence|divergence_of_wind
170.157|98|||r||157|%|Relative humidity|relative_humidity
170.164|98|||tcc||164|(0 - 1)|Total cloud cover|cloud_area_fraction
170.171|98|||swl2||170171|m|Soil wetness level 2
170.176|98|||ssr||176|J m**-2|Surface net short-wave (solar) radiation|surface_net_downward_shortwave_flux
170.177|98|||str||177|J m**-2|Surface net long-wave (thermal) radiation|surface_net_upward_longwave_flux
170.179|98|||ttr||170179|J m**-2|Top net thermal radiation
170.180|98|||ewss||180|N m**-2 s|Eastward turbulent surface stress|surface_downward_eastward_stress
170.181|98|||nsss||181|N m**-2 s|Northward turbulent surface stress|surface_downward_northward_stress
170.182|98|||e||182|m of water equivalent|Evaporation|lwe_thickness_of_water_evaporation_amount
170.184|98|||swl3||184|m of water equivalent|Soil wetness level 3
170.185|98|||ccc||185|(0 - 1)|Convective cloud cover|convective_cloud_area_fraction
170.201|98|||mx2t||201|K|Maximum temperature at 2 metres since previous post-processing
170.202|98|||mn2t||202|K|Minimum temperature at 2 metres since previous post-processing
170.228|98|||tp||228|m|Total precipitation
170.255|98|||p255_190|~|255|~|Indicates a missing value
171.1|98|||strfa||171001|m**2 s**-1|Stream function anomaly
171.2|98|||vpota||171002|m**2 s**-1|Velocity potential anomaly
171.3|98|||pta||171003|K|Potential temperature anomaly
171.4|98|||epta||171004|K|Equivalent potential temperature anomaly
171.5|98|||septa||171005|K|Saturated equivalent potential temperature anomaly
171.6|98|||ua100|100ua|171006|m s**-1|100 metre U wind component anomaly
171.7|98|||va100|100va|171007|m s**-1|100 metre V wind component anomaly
171.11|98|||udwa||171011|m s**-1|U component of divergent wind anomaly
171.12|98|||vdwa||171012|m s**-1|V component of divergent wind anomaly
171.13|98|||urwa||171013|m s**-1|U component of rotational wind anomaly
171.14|98|||vrwa||171014|m s**-1|V component of rotational wind anomaly
171.21|98|||uctpa||171021|K|Unbalanced component of temperature anomaly
171.22|98|||uclna||171022|~|Unbalanced component of logarithm of surface pressure anomaly
171.23|98|||ucdva||171023|s**-1|Unbalanced component of divergence anomaly
171.24|98|||lmlta||171024|K|Lake mix-layer temperature anomaly
171.25|98|||licda||171025|m|Lake ice depth anomaly
171.26|98|||cla||171026|(0 - 1)|Lake cover anomaly
171.27|98|||cvla||171027|(0 - 1)|Low vegetation cover anomaly
171.28|98|||cvha||171028|(0 - 1)|High vegetation cover anomaly
171.29|98|||tvla||171029|~|Type of low vegetation anomaly
171.30|98|||tvha||171030|~|Type of high vegetation anomaly
171.31|98|||sica||171031|(0 - 1)|Sea-ice cover anomaly
171.32|98|||asna||171032|(0 - 1)|Snow albedo anomaly
171.33|98|||rsna||171033|kg m**-3|Snow density anomaly
171.34|98|||ssta||171034|K|Sea surface temperature anomaly
171.35|98|||istal1||171035|K|Ice surface temperature anomaly layer 1
171.36|98|||istal2||171036|K|Ice surface temperature anomaly layer 2
171.37|98|||istal3||171037|K|Ice surface temperature anomaly layer 3
171.38|98|||istal4||171038|K|Ice surface temperature anomaly layer 4
171.39|98|||swval1||171039|m**3 m**-3|Volumetric soil water anomaly layer 1
171.40|98|||swval2||171040|m**3 m**-3|Volumetric soil water anomaly layer 2
171.41|98|||swval3||171041|m**3 m**-3|Volumetric soil water anomaly layer 3
171.42|98|||swval4||171042|m**3 m**-3|Volumetric soil water anomaly layer 4
171.43|98|||slta||171043|~|Soil type anomaly
171.44|98|||esa||171044|kg m**-2|Snow evaporation anomaly
171.45|98|||smlta||171045|kg m**-2|Snowmelt anomaly
171.46|98|||sdura||171046|s|Solar duration anomaly
171.47|98|||dsrpa||171047|J m**-2|Direct solar radiation anomaly
171.48|98|||magssa||171048|N m**-2 s|Magnitude of turbulent surface stress anomaly
171.49|98|||fga10|10fga|171049|m s**-1|10 metre wind gust anomaly
171.50|98|||lspfa||171050|s|Large-scale precipitation fraction anomaly
171.51|98|||mx2t24a||171051|K|Maximum 2 metre temperature in the last 24 hours anomaly
171.52|98|||mn2t24a||171052|K|Minimum 2 metre temperature in the last 24 hours anomaly
171.53|98|||monta||171053|m**2 s**-2|Montgomery potential anomaly
171.54|98|||pa||171054|Pa|Pressure anomaly
171.55|98|||mean2t24a||171055|K|Mean 2 metre temperature in the last 24 hours anomaly
171.56|98|||mn2d24a||171056|K|Mean 2 metre dewpoint temperature in the last 24 hours anomaly
171.57|98|||uvba||171057|J m**-2|Downward UV radiation at the surface anomaly
171.58|98|||para||171058|J m**-2|Photosynthetically active radiation at the surface anomaly
171.59|98|||capea||171059|J kg**-1|Convective available potential energy anomaly
171.60|98|||pva||171060|K m**2 kg**-1 s**-1|Potential vorticity anomaly
171.61|98|||tpoa||171061|Millimetres*100 + number of stations|Total precipitation from observations anomaly
171.62|98|||obcta||171062|~|Observation count anomaly
171.63|98|||stsktda||171063|s|Start time for skin temperature difference anomaly
171.64|98|||ftsktda||171064|s|Finish time for skin temperature difference anomaly
171.65|98|||sktda||171065|K|Skin temperature difference anomaly
171.78|98|||tclwa||171078|kg m**-2|Total column liquid water anomaly
171.79|98|||tciwa||171079|kg m**-2|Total column ice water anomaly
171.121|98|||mx2t6a||171121|K|Maximum temperature at 2 metres in the last 6 hours anomaly
171.122|98|||mn2t6a||171122|K|Minimum temperature at 2 metres in the last 6 hours anomaly
171.125|98|||vitea||171125|J m**-2|Vertically integrated total energy anomaly
171.126|98|||p126_171|~|171126|Various|Generic parameter for sensitive area prediction
171.127|98|||ata||171127|~|Atmospheric tide anomaly
171.128|98|||bva||171128|~|Budget values anomaly
171.129|98|||za||171129|m**2 s**-2|Geopotential anomaly
171.130|98|||ta||171130|K|Temperature anomaly
171.131|98|||ua||171131|m s**-1|U component of wind anomaly
171.132|98|||va||171132|m s**-1|V component of wind anomaly
171.133|98|||qa||171133|kg kg**-1|Specific humidity anomaly
171.134|98|||spa||171134|Pa|Surface pressure anomaly
171.135|98|||wa||171135|Pa s**-1|Vertical velocity (pressure) anomaly
171.136|98|||tcwa||171136|kg m**-2|Total column water anomaly
171.137|98|||tcwva||171137|kg m**-2|Total column water vapour anomaly
171.138|98|||voa||171138|s**-1|Relative vorticity anomaly
171.139|98|||stal1||171139|K|Soil temperature anomaly level 1
171.140|98|||swal1||171140|kg m**-2|Soil wetness anomaly level 1
171.141|98|||sda||171141|m of water equivalent|Snow depth anomaly
171.142|98|||lspa||171142|m|Stratiform precipitation (Large-scale precipitation) anomaly
171.143|98|||cpa||171143|m|Convective precipitation anomaly
171.144|98|||sfa||171144|m of water equivalent|Snowfall (convective + stratiform) anomaly
171.145|98|||blda||171145|J m**-2|Boundary layer dissipation anomaly
171.146|98|||sshfa||171146|J m**-2|Surface sensible heat flux anomaly
171.147|98|||slhfa||171147|J m**-2|Surface latent heat flux anomaly
171.148|98|||chnka||171148|~|Charnock anomaly
171.149|98|||snra||171149|J m**-2|Surface net radiation anomaly
171.150|98|||tnra||171150|~|Top net radiation anomaly
171.151|98|||msla||171151|Pa|Mean sea level pressure anomaly
171.152|98|||lspa||171152|~|Logarithm of surface pressure anomaly
171.153|98|||swhra||171153|K|Short-wave heating rate anomaly
171.154|98|||lwhra||171154|K|Long-wave heating rate anomaly
171.155|98|||da||171155|s**-1|Relative divergence anomaly
171.156|98|||gha||171156|m|Height anomaly
171.157|98|||ra||171157|%|Relative humidity anomaly
171.158|98|||tspa||171158|Pa s**-1|Tendency of surface pressure anomaly
171.159|98|||blha||171159|m|Boundary layer height anomaly
171.160|98|||sdora||171160|m|Standard deviation of orography anomaly
171.161|98|||isora||171161|~|Anisotropy of sub-gridscale orography anomaly
171.162|98|||anora||171162|radians|Angle of sub-gridscale orography anomaly
171.163|98|||slora||171163|~|Slope of sub-gridscale orography anomaly
171.164|98|||tcca||171164|(0 - 1)|Total cloud cover anomaly
171.165|98|||ua10|10ua|171165|m s**-1|10 metre U wind component anomaly
171.166|98|||va10|10va|171166|m s**-1|10 metre V wind component anomaly
171.167|98|||t2a|2ta|171167|K|2 metre temperature anomaly
171.168|98|||d2a|2da|171168|K|2 metre dewpoint temperature anomaly
171.169|98|||ssrda||171169|J m**-2|Surface solar radiation downwards anomaly
171.170|98|||stal2||171170|K|Soil temperature anomaly level 2
171.171|98|||swal2||171171|kg m**-2|Soil wetness anomaly level 2
171.172|98|||lsm||172|(0 - 1)|Land-sea mask|land_binary_mask
171.173|98|||sra||171173|m|Surface roughness anomaly
171.174|98|||ala||171174|(0 - 1)|Albedo anomaly
171.175|98|||strda||171175|J m**-2|Surface thermal radiation downwards anomaly
171.176|98|||ssra||171176|J m**-2|Surface net solar radiation anomaly
171.177|98|||stra||171177|J m**-2|Surface net thermal radiation anomaly
171.178|98|||tsra||171178|J m**-2|Top net solar radiation anomaly
171.179|98|||ttra||171179|J m**-2|Top net thermal radiation anomaly
171.180|98|||eqssa||171180|N m**-2 s|East-West surface stress anomaly
171.181|98|||nsssa||171181|N m**-2 s|North-South surface stress anomaly
171.182|98|||ea||171182|kg m**-2|Evaporation anomaly
171.183|98|||stal3||171183|K|Soil temperature anomaly level 3
171.184|98|||swal3||171184|kg m**-2|Soil wetness anomaly level 3
171.185|98|||ccca||171185|(0 - 1)|Convective cloud cover anomaly
171.186|98|||lcca||171186|(0 - 1)|Low cloud cover anomaly
171.187|98|||mcca||171187|(0 - 1)|Medium cloud cover anomaly
171.188|98|||hcca||171188|(0 - 1)|High cloud cover anomaly
171.189|98|||sunda||171189|s|Sunshine duration anomaly
171.190|98|||ewova||171190|m**2|East-West component of sub-gridscale orographic variance anomaly
171.191|98|||nsova||171191|m**2|North-South component of sub-gridscale orographic variance anomaly
171.192|98|||nwova||171192|m**2|North-West/South-East component of sub-gridscale orographic variance anomaly
171.193|98|||neova||171193|m**2|North-East/South-West component of sub-gridscale orographic variance anomaly
171.194|98|||btmpa||171194|K|Brightness temperature anomaly
171.195|98|||lgwsa||171195|N m**-2 s|Longitudinal component of gravity wave stress anomaly
171.196|98|||mgwsa||171196|N m**-2 s|Meridional component of gravity wave stress anomaly
171.197|98|||gwda||171197|J m**-2|Gravity wave dissipation anomaly
171.198|98|||srca||171198|kg m**-2|Skin reservoir content anomaly
171.199|98|||vfa||171199|(0 - 1)|Vegetation fraction anomaly
171.200|98|||vsoa||171200|m**2|Variance of sub-gridscale orography anomaly
171.201|98|||mx2ta||171201|K|Maximum temperature at 2 metres anomaly
171.202|98|||mn2ta||171202|K|Minimum temperature at 2 metres anomaly
171.203|98|||o3a||171203|kg kg**-1|Ozone mass mixing ratio anomaly
171.204|98|||pawa||171204|~|Precipitation analysis weights anomaly
171.205|98|||roa||171205|m|Runoff anomaly
171.206|98|||tco3a||171206|kg m**-2|Total column ozone anomaly
171.207|98|||ua10|10sia|171207|m s**-1|10 metre wind speed anomaly
171.208|98|||tsrca||171208|J m**-2|Top net solar radiation clear sky anomaly
171.209|98|||ttrca||171209|J m**-2|Top net thermal radiation clear sky anomaly
171.210|98|||ssrca||171210|J m**-2|Surface net solar radiation clear sky anomaly
171.211|98|||strca||171211|J m**-2|Surface net thermal radiation, clear sky anomaly
171.212|98|||sia||171212|J m**-2|Solar insolation anomaly
171.214|98|||dhra||171214|K|Diabatic heating by radiation anomaly
171.215|98|||dhvda||171215|K|Diabatic heating by vertical diffusion anomaly
171.216|98|||dhcca||171216|K|Diabatic heating by cumulus convection anomaly
171.217|98|||dhlca||171217|K|Diabatic heating by large-scale condensation anomaly
171.218|98|||vdzwa||171218|m s**-1|Vertical diffusion of zonal wind anomaly
171.219|98|||vdmwa||171219|m s**-1|Vertical diffusion of meridional wind anomaly
171.220|98|||ewgda||171220|m s**-1|East-West gravity wave drag tendency anomaly
171.221|98|||nsgda||171221|m s**-1|North-South gravity wave drag tendency anomaly
171.222|98|||ctzwa||171222|m s**-1|Convective tendency of zonal wind anomaly
171.223|98|||ctmwa||171223|m s**-1|Convective tendency of meridional wind anomaly
171.224|98|||vdha||171224|kg kg**-1|Vertical diffusion of humidity anomaly
171.225|98|||htcca||171225|kg kg**-1|Humidity tendency by cumulus convection anomaly
171.226|98|||htlca||171226|kg kg**-1|Humidity tendency by large-scale condensation anomaly
171.227|98|||crnha||171227|kg kg**-1|Change from removal of negative humidity anomaly
171.228|98|||tpa||171228|m|Total precipitation anomaly
171.229|98|||iewsa||171229|N m**-2|Instantaneous X surface stress anomaly
171.230|98|||inssa||171230|N m**-2|Instantaneous Y surface stress anomaly
171.231|98|||ishfa||171231|J m**-2|Instantaneous surface heat flux anomaly
171.232|98|||iea||171232|kg m**-2 s|Instantaneous moisture flux anomaly
171.233|98|||asqa||171233|kg kg**-1|Apparent surface humidity anomaly
171.234|98|||lsrha||171234|~|Logarithm of surface roughness length for heat anomaly
171.235|98|||skta||171235|K|Skin temperature anomaly
171.236|98|||stal4||171236|K|Soil temperature level 4 anomaly
171.237|98|||swal4||171237|m|Soil wetness level 4 anomaly
171.238|98|||tsna||171238|K|Temperature of snow layer anomaly
171.239|98|||csfa||171239|m of water equivalent|Convective snowfall anomaly
171.240|98|||lsfa||171240|m of water equivalent|Large scale snowfall anomaly
171.241|98|||acfa||171241|(-1 to 1)|Accumulated cloud fraction tendency anomaly
171.242|98|||alwa||171242|(-1 to 1)|Accumulated liquid water tendency anomaly
171.243|98|||fala||171243|(0 - 1)|Forecast albedo anomaly
171.244|98|||fsra||171244|m|Forecast surface roughness anomaly
171.245|98|||flsra||171245|~|Forecast logarithm of surface roughness for heat anomaly
171.246|98|||clwca||171246|kg kg**-1|Cloud liquid water content anomaly
171.247|98|||ciwca||171247|kg kg**-1|Cloud ice water content anomaly
171.248|98|||cca||171248|(0 - 1)|Cloud cover anomaly
171.249|98|||aiwa||171249|(-1 to 1)|Accumulated ice water tendency anomaly
171.250|98|||iaa||171250|(0 - 1)|Ice age anomaly
171.251|98|||attea||171251|K|Adiabatic tendency of temperature anomaly
171.252|98|||athea||171252|kg kg**-1|Adiabatic tendency of humidity anomaly
171.253|98|||atzea||171253|m s**-1|Adiabatic tendency of zonal wind anomaly
171.254|98|||atmwa||171254|m s**-1|Adiabatic tendency of meridional wind anomaly
171.255|98|||p255_171|~|171255|~|Indicates a missing value
172.8|98|||msror||172008|m of water equivalent s**-1|Mean surface runoff rate
172.9|98|||mssror||172009|m of water equivalent s**-1|Mean sub-surface runoff rate
172.44|98|||esrate||172044|m of water s**-1|Snow evaporation
172.45|98|||p45_172|~|172045|m of water s**-1|Snowmelt
172.48|98|||p48_172|~|172048|N m**-2|Magnitude of turbulent surface stress
172.50|98|||mlspfr||172050|~|Mean large-scale precipitation fraction
172.142|98|||mlsprt||172142|m s**-1|Mean large-scale precipitation rate
172.143|98|||cprate||172143|m s**-1|Mean convective precipitation rate
172.144|98|||mtsfr||172144|m of water equivalent s**-1|Mean total snowfall rate
172.145|98|||bldrate||172145|W m**-2|Boundary layer dissipation
172.146|98|||msshfl||172146|W m**-2|Mean surface sensible heat flux
172.147|98|||mslhfl||172147|W m**-2|Mean surface latent heat flux
172.149|98|||msnrf||172149|W m**-2|Mean surface net radiation flux
172.153|98|||mswhr||172153|K s**-1|Mean short-wave heating rate
172.154|98|||mlwhr||172154|K s**-1|Mean long-wave heating rate
172.169|98|||msdsrf||172169|W m**-2|Mean surface downward solar radiation flux
172.175|98|||msdtrf||172175|W m**-2|Mean surface downward thermal radiation flux
172.176|98|||msnsrf||172176|W m**-2|Mean surface net solar radiation flux
172.177|98|||msntrf||172177|W m**-2|Mean surface net thermal radiation flux
172.178|98|||mtnsrf||172178|W m**-2|Mean top net solar radiation flux
172.179|98|||mtntrf||172179|W m**-2|Mean top net thermal radiation flux
172.180|98|||ewssra||172180|N m**-2|East-West surface stress rate of accumulation
172.181|98|||nsssra||172181|N m**-2|North-South surface stress rate of accumulation
172.182|98|||erate||172182|m of water s**-1|Evaporation
172.189|98|||msdr||172189|s s**-1|Mean sunshine duration rate
172.195|98|||p195_172|~|172195|N m**-2|Longitudinal component of gravity wave stress
172.196|98|||p196_172|~|172196|N m**-2|Meridional component of gravity wave stress
172.197|98|||gwdrate||172197|W m**-2|Gravity wave dissipation
172.205|98|||mrort||172205|m s**-1|Mean runoff rate
172.208|98|||p208_172|~|172208|W m**-2|Top net solar radiation, clear sky
172.209|98|||p209_172|~|172209|W m**-2|Top net thermal radiation, clear sky
172.210|98|||p210_172|~|172210|W m**-2|Surface net solar radiation, clear sky
172.211|98|||p211_172|~|172211|W m**-2|Surface net thermal radiation, clear sky
172.212|98|||soira||172212|W m**-2|Solar insolation rate of accumulation
172.228|98|||tprate||172228|m s**-1|Mean total precipitation rate
172.239|98|||p239_172|~|172239|m of water equivalent s**-1|Convective snowfall
172.240|98|||p240_172|~|172240|m of water equivalent s**-1|Large scale snowfall
172.255|98|||p255_172|~|172255|~|Indicates a missing value
173.8|98|||msrora||173008|m of water equivalent s**-1|Mean surface runoff rate anomaly
173.9|98|||mssrora||173009|m of water equivalent s**-1|Mean sub-surface runoff rate anomaly
173.44|98|||p44_173|~|173044|m of water s**-1|Snow evaporation anomaly
173.45|98|||p45_173|~|173045|m of water s**-1|Snowmelt anomaly
173.48|98|||p48_173|~|173048|N m**-2|Magnitude of turbulent surface stress anomaly
173.50|98|||p50_173|~|173050|~|Large-scale precipitation fraction anomaly
173.142|98|||lspara||173142|m s**-1|Stratiform precipitation (Large-scale precipitation) anomalous rate of accumulation
173.143|98|||mcpra||173143|m s**-1|Mean convective precipitation rate anomaly
173.144|98|||sfara||173144|m of water equivalent s**-1|Snowfall (convective + stratiform) anomalous rate of accumulation
173.145|98|||p145_173|~|173145|J m**-2|Boundary layer dissipation anomaly
173.146|98|||sshfara||173146|J m**-2|Surface sensible heat flux anomalous rate of accumulation
173.147|98|||slhfara||173147|J m**-2|Surface latent heat flux anomalous rate of accumulation
173.149|98|||p149_173|~|173149|J m**-2|Surface net radiation anomaly
173.153|98|||p153_173|~|173153|K s**-1|Short-wave heating rate anomaly
173.154|98|||p154_173|~|173154|K s**-1|Long-wave heating rate anomaly
173.169|98|||ssrdara||173169|J m**-2|Surface solar radiation downwards anomalous rate of accumulation
173.175|98|||strdara||173175|J m**-2|Surface thermal radiation downwards anomalous rate of accumulation
173.176|98|||ssrara||173176|J m**-2|Surface solar radiation anomalous rate of accumulation
173.177|98|||strara||173177|J m**-2|Surface thermal radiation anomalous rate of accumulation
173.178|98|||tsrara||173178|J m**-2|Top solar radiation anomalous rate of accumulation
173.179|98|||ttrara||173179|J m**-2|Top thermal radiation anomalous rate of accumulation
173.180|98|||ewssara||173180|N m**-2|East-West surface stress anomalous rate of accumulation
173.181|98|||nsssara||173181|N m**-2|North-South surface stress anomalous rate of accumulation
173.182|98|||evara||173182|m of water s**-1|Evaporation anomalous rate of accumulation
173.189|98|||sundara||173189|dimensionless|Sunshine duration anomalous rate of accumulation
173.195|98|||p195_173|~|173195|N m**-2|Longitudinal component of gravity wave stress anomaly
173.196|98|||p196_173|~|173196|N m**-2|Meridional component of gravity wave stress anomaly
173.197|98|||p197_173|~|173197|J m**-2|Gravity wave dissipation anomaly
173.205|98|||roara||173205|m s**-1|Runoff anomalous rate of accumulation
173.208|98|||p208_173|~|173208|J m**-2|Top net solar radiation, clear sky anomaly
173.209|98|||p209_173|~|173209|J m**-2|Top net thermal radiation, clear sky anomaly
173.210|98|||p210_173|~|173210|J m**-2|Surface net solar radiation, clear sky anomaly
173.211|98|||p211_173|~|173211|J m**-2|Surface net thermal radiation, clear sky anomaly
173.212|98|||soiara||173212|W m**-2 s**-1|Solar insolation anomalous rate of accumulation
173.228|98|||tpara||173228|m s**-1|Total precipitation anomalous rate of accumulation
173.239|98|||p239_173|~|173239|m of water equivalent s**-1|Convective snowfall anomaly
173.240|98|||p240_173|~|173240|m of water equivalent s**-1|Large scale snowfall anomaly
173.255|98|||p255_173|~|173255|~|Indicates a missing value
174.6|98|||p6_174|~|174006|m|Total soil moisture
174.8|98|||sro||174008|kg m**-2|Surface runoff
174.9|98|||ssro||174009|kg m**-2|Sub-surface runoff
174.10|98|||sswcsdown||174010|W m**-2|Clear-sky (II) down surface sw flux
174.13|98|||sswcsup||174013|W m**-2|Clear-sky (II) up surface sw flux
174.25|98|||vis15||174025|m|Visibility at 1.5m
174.31|98|||p31_174|~|174031|(0 - 1)|Fraction of sea-ice in sea
174.34|98|||p34_174|~|174034|K|Open-sea surface temperature
174.39|98|||p39_174|~|174039|m**3 m**-3|Volumetric soil water layer 1
174.40|98|||p40_174|~|174040|m**3 m**-3|Volumetric soil water layer 2
174.41|98|||p41_174|~|174041|m**3 m**-3|Volumetric soil water layer 3
174.42|98|||p42_174|~|174042|m**3 m**-3|Volumetric soil water layer 4
174.49|98|||p49_174|~|174049|m s**-1|10 metre wind gust in the last 24 hours
174.50|98|||mn15t||174050|K|Minimum temperature at 1.5m since previous post-processing
174.51|98|||mx15t||174051|K|Maximum temperature at 1.5m since previous post-processing
174.52|98|||rhum||174052|kg kg**-1|Relative humidity at 1.5m
174.55|98|||p55_174|~|174055|K|1.5m temperature - mean in the last 24 hours
174.83|98|||p83_174|~|174083|kg C m**-2 s**-1|Net primary productivity
174.85|98|||p85_174|~|174085|m s**-1|10m U wind over land
174.86|98|||p86_174|~|174086|m s**-1|10m V wind over land
174.87|98|||p87_174|~|174087|K|1.5m temperature over land
174.88|98|||p88_174|~|174088|K|1.5m dewpoint temperature over land
174.89|98|||p89_174|~|174089|J m**-2|Top incoming solar radiation
174.90|98|||p90_174|~|174090|J m**-2|Top outgoing solar radiation
174.94|98|||p94_174|~|174094|K|Mean sea surface temperature
174.95|98|||p95_174|~|174095|kg kg**-1|1.5m specific humidity
174.96|7|||vice||3096|m s**-1|V-component of ice drift
174.96|98|||sh2|2sh|174096|kg kg**-1|2 metre specific humidity
174.97|98|||sisnthick||174097|m|Sea ice snow thickness|surface_snow_thickness
174.98|98|||sithick||174098|m|Sea-ice thickness|sea_ice_thickness
174.99|98|||p99_174|~|174099|K|Liquid water potential temperature
174.110|98|||p110_174|~|174110|(0 - 1)|Ocean ice concentration
174.111|98|||p111_174|~|174111|m|Ocean mean ice depth
174.116|98|||swrsurf||174116|J m**-2|Short wave radiation flux at surface
174.117|98|||swrtop||174117|J m**-2|Short wave radiation flux at top of atmosphere
174.137|98|||tcwvap||174137|kg m**-2|Total column water vapour
174.139|98|||p139_174|~|174139|K|Soil temperature layer 1
174.142|98|||lsrrate||174142|kg m**-2 s**-1|Large scale rainfall rate
174.143|98|||crfrate||174143|kg m**-2 s**-1|Convective rainfall rate
174.164|98|||p164_174|~|174164|degrees C|Average potential temperature in upper 293.4m
174.167|98|||p167_174|~|174167|K|1.5m temperature
174.168|98|||p168_174|~|174168|K|1.5m dewpoint temperature
174.170|98|||p170_174|~|174170|K|Soil temperature layer 2
174.172|98|||lsm||172|(0 - 1)|Land-sea mask|land_binary_mask
174.175|98|||p175_174|~|174175|psu|Average salinity in upper 293.4m
174.183|98|||p183_174|~|174183|K|Soil temperature layer 3
174.186|98|||vlca||174186|(0 - 1)|Very low cloud amount
174.201|98|||p201_174|~|174201|K|1.5m temperature - maximum in the last 24 hours
174.202|98|||p202_174|~|174202|K|1.5m temperature - minimum in the last 24 hours
174.236|98|||p236_174|~|174236|K|Soil temperature layer 4
174.239|98|||csfrate||174239|kg m**-2 s**-1|Convective snowfall rate
174.240|98|||lsfrate||174240|kg m**-2 s**-1|Large scale snowfall rate
174.248|98|||tccro||174248|(0 - 1)|Total cloud amount - random overlap
174.249|98|||tcclwr||174249|(0 - 1)|Total cloud amount in lw radiation
174.255|98|||p255_174|~|174255|~|Indicates a missing value
175.6|98|||p6_175|~|175006|m|Total soil moisture
175.31|98|||p31_175|~|175031|(0 - 1)|Fraction of sea-ice in sea
175.34|98|||p34_175|~|175034|K|Open-sea surface temperature
175.39|98|||p39_175|~|175039|m**3 m**-3|Volumetric soil water layer 1
175.40|98|||p40_175|~|175040|m**3 m**-3|Volumetric soil water layer 2
175.41|98|||p41_175|~|175041|m**3 m**-3|Volumetric soil water layer 3
175.42|98|||p42_175|~|175042|m**3 m**-3|Volumetric soil water layer 4
175.49|98|||p49_175|~|175049|m s**-1|10m wind gust in the last 24 hours
175.55|98|||p55_175|~|175055|K|1.5m temperature - mean in the last 24 hours
175.83|98|||p83_175|~|175083|kg C m**-2 s**-1|Net primary productivity
175.85|98|||p85_175|~|175085|m s**-1|10m U wind over land
175.86|98|||p86_175|~|175086|m s**-1|10m V wind over land
175.87|98|||p87_175|~|175087|K|1.5m temperature over land
175.88|98|||p88_175|~|175088|K|1.5m dewpoint temperature over land
175.89|98|||p89_175|~|175089|J m**-2|Top incoming solar radiation
175.90|98|||p90_175|~|175090|J m**-2|Top outgoing solar radiation
175.110|98|||p110_175|~|175110|(0 - 1)|Ocean ice concentration
175.111|98|||p111_175|~|175111|m|Ocean mean ice depth
175.139|98|||p139_175|~|175139|K|Soil temperature layer 1
175.164|98|||p164_175|~|175164|degrees C|Average potential temperature in upper 293.4m
175.167|98|||p167_175|~|175167|K|1.5m temperature
175.168|98|||p168_175|~|175168|K|1.5m dewpoint temperature
175.170|98|||p170_175|~|175170|K|Soil temperature layer 2
175.172|98|||lsm||172|(0 - 1)|Land-sea mask|land_binary_mask
175.175|98|||p175_175|~|175175|psu|Average salinity in upper 293.4m
175.183|98|||p183_175|~|175183|K|Soil temperature layer 3
175.201|98|||p201_175|~|175201|K|1.5m temperature - maximum in the last 24 hours
175.202|98|||p202_175|~|175202|K|1.5m temperature - minimum in the last 24 hours
175.236|98|||p236_175|~|175236|K|Soil temperature layer 4
175.255|98|||p255_175|~|175255|~|Indicates a missing value
180.129|98|||z||129|m**2 s**-2|Geopotential|geopotential
180.130|98|||t||130|K|Temperature|air_temperature
180.131|98|||u||131|m s**-1|U component of wind|eastward_wind
180.132|98|||v||132|m s**-1|V component of wind|northward_wind
180.133|98|||q||133|kg kg**-1|Specific humidity|specific_humidity
180.134|98|||sp||134|Pa|Surface pressure|surface_air_pressure
180.137|98|||tcwv||137|kg m**-2|Total column vertically-integrated water vapour|lwe_thickness_of_atmosphere_mass_content_of_water_vapor
180.138|98|||vo||138|s**-1|Vorticity (relative)|atmosphere_relative_vorticity
180.141|98|||sd||141|m of water equivalent|Snow depth|lwe_thickness_of_surface_snow_amount
180.142|98|||lsp||142|m|Large-scale precipitation|lwe_thickness_of_stratiform_precipitation_amount
180.143|98|||cp||143|m|Convective precipitation|lwe_thickness_of_convective_precipitation_amount
180.144|98|||sf||144|m of water equivalent|Snowfall|lwe_thickness_of_snowfall_amount
180.146|98|||sshf||146|J m**-2|Surface sensible heat flux|surface_upward_sensible_heat_flux
180.147|98|||slhf||147|J m**-2|Surface latent heat flux|surface_upward_latent_heat_flux
180.149|98|||tsw||180149|m|Total soil wetness
180.151|98|||msl||151|Pa|Mean sea level pressure|air_pressure_at_mean_sea_level
180.155|98|||d||155|s**-1|Divergence|divergence_of_wind
180.164|98|||tcc||164|(0 - 1)|Total cloud cover|cloud_area_fraction
180.165|98|||u10|10u|165|m s**-1|10 metre U wind component
180.166|98|||v10|10v|166|m s**-1|10 metre V wind component
180.167|98|||t2m|2t|167|K|2 metre temperature
180.168|98|||d2m|2d|168|K|2 metre dewpoint temperature
180.172|98|||lsm||172|(0 - 1)|Land-sea mask|land_binary_mask
180.176|98|||ssr||180176|J m**-2|Surface net solar radiation
180.177|98|||str||180177|J m**-2|Surface net thermal radiation
180.178|98|||tsr||180178|J m**-2|Top net solar radiation
180.179|98|||ttr||180179|J m**-2|Top net thermal radiation
180.180|98|||ewss||180|N m**-2 s|Eastward turbulent surface stress|surface_downward_eastward_stress
180.181|98|||nsss||181|N m**-2 s|Northward turbulent surface stress|surface_downward_northward_stress
180.182|98|||e||182|m of water equivalent|Evaporation|lwe_thickness_of_water_evaporation_amount
180.205|98|||ro||205|m|Runoff
180.255|98|||p255_190|~|255|~|Indicates a missing value
190.129|98|||z||129|m**2 s**-2|Geopotential|geopotential
190.130|98|||t||130|K|Temperature|air_temperature
190.131|98|||u||131|m s**-1|U component of wind|eastward_wind
190.132|98|||v||132|m s**-1|V component of wind|northward_wind
190.133|98|||q||133|kg kg**-1|Specific humidity|specific_humidity
190.134|98|||sp||134|Pa|Surface pressure|surface_air_pressure
190.138|98|||vo||138|s**-1|Vorticity (relative)|atmosphere_relative_vorticity
190.139|98|||stl1||139|K|Soil temperature level 1|surface_temperature
190.141|98|||sdsien||190141|kg m**-2|Snow depth
190.146|98|||sshf||146|J m**-2|Surface sensible heat flux|surface_upward_sensible_heat_flux
190.147|98|||slhf||147|J m**-2|Surface latent heat flux|surface_upward_latent_heat_flux
190.151|98|||msl||151|Pa|Mean sea level pressure|air_pressure_at_mean_sea_level
190.155|98|||d||155|s**-1|Divergence|divergence_of_wind
190.157|98|||r||157|%|Relative humidity|relative_humidity
190.164|98|||tcc||164|(0 - 1)|Total cloud cover|cloud_area_fraction
190.165|98|||u10|10u|165|m s**-1|10 metre U wind component
190.166|98|||v10|10v|166|m s**-1|10 metre V wind component
190.167|98|||t2m|2t|167|K|2 metre temperature
190.168|98|||d2m|2d|168|K|2 metre dewpoint temperature
190.169|98|||ssrd||169|J m**-2|Surface short-wave (solar) radiation downwards|surface_downwelling_shortwave_flux_in_air
190.170|98|||cap||190170|(0 - 1)|Field capacity
190.171|98|||wiltsien||190171|(0 - 1)|Wilting point
190.172|98|||lsm||172|(0 - 1)|Land-sea mask|land_binary_mask
190.173|98|||sr||190173|(0 - 1)|Roughness length
190.174|98|||al||174|(0 - 1)|Albedo|surface_albedo
190.175|98|||strd||175|J m**-2|Surface long-wave (thermal) radiation downwards
190.176|98|||ssr||176|J m**-2|Surface net short-wave (solar) radiation|surface_net_downward_shortwave_flux
190.177|98|||str||177|J m**-2|Surface net long-wave (thermal) radiation|surface_net_upward_longwave_flux
190.178|98|||tsr||178|J m**-2|Top net short-wave (solar) radiation|toa_net_upward_shortwave_flux
190.179|98|||ttr||179|J m**-2|Top net long-wave (thermal) radiation|toa_outgoing_longwave_flux
190.182|98|||e||182|m of water equivalent|Evaporation|lwe_thickness_of_water_evaporation_amount
190.201|98|||mx2t||201|K|Maximum temperature at 2 metres since previous post-processing
190.202|98|||mn2t||202|K|Minimum temperature at 2 metres since previous post-processing
190.228|98|||tp||228|m|Total precipitation
190.229|98|||tsm||190229|m**3 m**-3|Total soil moisture
190.255|98|||p255_190|~|255|~|Indicates a missing value
200.1|98|||strfdiff||200001|m**2 s**-1|Stream function difference
200.2|98|||vpotdiff||200002|m**2 s**-1|Velocity potential difference
200.3|98|||ptdiff||200003|K|Potential temperature difference
200.4|98|||eqptdiff||200004|K|Equivalent potential temperature difference
200.5|98|||septdiff||200005|K|Saturated equivalent potential temperature difference
200.11|98|||udvwdiff||200011|m s**-1|U component of divergent wind difference
200.12|98|||vdvwdiff||200012|m s**-1|V component of divergent wind difference
200.13|98|||urtwdiff||200013|m s**-1|U component of rotational wind difference
200.14|98|||vrtwdiff||200014|m s**-1|V component of rotational wind difference
200.21|98|||uctpdiff||200021|K|Unbalanced component of temperature difference
200.22|98|||uclndiff||200022|~|Unbalanced component of logarithm of surface pressure difference
200.23|98|||ucdvdiff||200023|s**-1|Unbalanced component of divergence difference
200.24|98|||p24_200|~|200024|~|Reserved for future unbalanced components
200.25|98|||p25_200|~|200025|~|Reserved for future unbalanced components
200.26|98|||cldiff||200026|(0 - 1)|Lake cover difference
200.27|98|||cvldiff||200027|(0 - 1)|Low vegetation cover difference
200.28|98|||cvhdiff||200028|(0 - 1)|High vegetation cover difference
200.29|98|||tvldiff||200029|~|Type of low vegetation difference
200.30|98|||tvhdiff||200030|~|Type of high vegetation difference
200.31|98|||sicdiff||200031|(0 - 1)|Sea-ice cover difference
200.32|98|||asndiff||200032|(0 - 1)|Snow albedo difference
200.33|98|||rsndiff||200033|kg m**-3|Snow density difference
200.34|98|||sstdiff||200034|K|Sea surface temperature difference
200.35|98|||istl1diff||200035|K|Ice surface temperature layer 1 difference
200.36|98|||istl2diff||200036|K|Ice surface temperature layer 2 difference
200.37|98|||istl3diff||200037|K|Ice surface temperature layer 3 difference
200.38|98|||istl4diff||200038|K|Ice surface temperature layer 4 difference
200.39|98|||swvl1diff||200039|m**3 m**-3|Volumetric soil water layer 1 difference
200.40|98|||swvl2diff||200040|m**3 m**-3|Volumetric soil water layer 2 difference
200.41|98|||swvl3diff||200041|m**3 m**-3|Volumetric soil water layer 3 difference
200.42|98|||swvl4diff||200042|m**3 m**-3|Volumetric soil water layer 4 difference
200.43|98|||sltdiff||200043|~|Soil type difference
200.44|98|||esdiff||200044|kg m**-2|Snow evaporation difference
200.45|98|||smltdiff||200045|kg m**-2|Snowmelt difference
200.46|98|||sdurdiff||200046|s|Solar duration difference
200.47|98|||dsrpdiff||200047|J m**-2|Direct solar radiation difference
200.48|98|||magssdiff||200048|N m**-2 s|Magnitude of turbulent surface stress difference
200.49|98|||fgdiff10|10fgdiff|200049|m s**-1|10 metre wind gust difference
200.50|98|||lspfdiff||200050|s|Large-scale precipitation fraction difference
200.51|98|||mx2t24diff||200051|K|Maximum 2 metre temperature difference
200.52|98|||mn2t24diff||200052|K|Minimum 2 metre temperature difference
200.53|98|||montdiff||200053|m**2 s**-2|Montgomery potential difference
200.54|98|||presdiff||200054|Pa|Pressure difference
200.55|98|||mean2t24diff||200055|K|Mean 2 metre temperature in the last 24 hours difference
200.56|98|||mn2d24diff||200056|K|Mean 2 metre dewpoint temperature in the last 24 hours difference
200.57|98|||uvbdiff||200057|J m**-2|Downward UV radiation at the surface difference
200.58|98|||pardiff||200058|J m**-2|Photosynthetically active radiation at the surface difference
200.59|98|||capediff||200059|J kg**-1|Convective available potential energy difference
200.60|98|||pvdiff||200060|K m**2 kg**-1 s**-1|Potential vorticity difference
200.61|98|||tpodiff||200061|Millimetres*100 + number of stations|Total precipitation from observations difference
200.62|98|||obctdiff||200062|~|Observation count difference
200.63|98|||p63_200|~|200063|s|Start time for skin temperature difference
200.64|98|||p64_200|~|200064|s|Finish time for skin temperature difference
200.65|98|||p65_200|~|200065|K|Skin temperature difference
200.66|98|||p66_200|~|200066|m**2 m**-2|Leaf area index, low vegetation
200.67|98|||p67_200|~|200067|m**2 m**-2|Leaf area index, high vegetation
200.68|98|||p68_200|~|200068|s m**-1|Minimum stomatal resistance, low vegetation
200.69|98|||p69_200|~|200069|s m**-1|Minimum stomatal resistance, high vegetation
200.70|98|||p70_200|~|200070|(0 - 1)|Biome cover, low vegetation
200.71|98|||p71_200|~|200071|(0 - 1)|Biome cover, high vegetation
200.78|98|||p78_200|~|200078|kg m**-2|Total column liquid water
200.79|98|||p79_200|~|200079|kg m**-2|Total column ice water
200.80|98|||p80_200|~|200080|~|Experimental product
200.81|98|||p81_200|~|200081|~|Experimental product
200.82|98|||p82_200|~|200082|~|Experimental product
200.83|98|||p83_200|~|200083|~|Experimental product
200.84|98|||p84_200|~|200084|~|Experimental product
200.85|98|||p85_200|~|200085|~|Experimental product
200.86|98|||p86_200|~|200086|~|Experimental product
200.87|98|||p87_200|~|200087|~|Experimental product
200.88|98|||p88_200|~|200088|~|Experimental product
200.89|98|||p89_200|~|200089|~|Experimental product
200.90|98|||p90_200|~|200090|~|Experimental product
200.91|98|||p91_200|~|200091|~|Experimental product
200.92|98|||p92_200|~|200092|~|Experimental product
200.93|98|||p93_200|~|200093|~|Experimental product
200.94|98|||p94_200|~|200094|~|Experimental product
200.95|98|||p95_200|~|200095|~|Experimental product
200.96|98|||p96_200|~|200096|~|Experimental product
200.97|98|||p97_200|~|200097|~|Experimental product
200.98|98|||p98_200|~|200098|~|Experimental product
200.99|98|||p99_200|~|200099|~|Experimental product
200.100|98|||p100_200|~|200100|~|Experimental product
200.101|98|||p101_200|~|200101|~|Experimental product
200.102|98|||p102_200|~|200102|~|Experimental product
200.103|98|||p103_200|~|200103|~|Experimental product
200.104|98|||p104_200|~|200104|~|Experimental product
200.105|98|||p105_200|~|200105|~|Experimental product
200.106|98|||p106_200|~|200106|~|Experimental product
200.107|98|||p107_200|~|200107|~|Experimental product
200.108|98|||p108_200|~|200108|~|Experimental product
200.109|98|||p109_200|~|200109|~|Experimental product
200.110|98|||p110_200|~|200110|~|Experimental product
200.111|98|||p111_200|~|200111|~|Experimental product
200.112|98|||p112_200|~|200112|~|Experimental product
200.113|98|||p113_200|~|200113|~|Experimental product
200.114|98|||p114_200|~|200114|~|Experimental product
200.115|98|||p115_200|~|200115|~|Experimental product
200.116|98|||p116_200|~|200116|~|Experimental product
200.117|98|||p117_200|~|200117|~|Experimental product
200.118|98|||p118_200|~|200118|~|Experimental product
200.119|98|||p119_200|~|200119|~|Experimental product
200.120|98|||p120_200|~|200120|~|Experimental product
200.121|98|||mx2t6diff||200121|K|Maximum temperature at 2 metres difference
200.122|98|||mn2t6diff||200122|K|Minimum temperature at 2 metres difference
200.123|98|||fg6diff10|10fg6diff|200123|m s**-1|10 metre wind gust in the last 6 hours difference
200.125|98|||p125_200|~|200125|J m**-2|Vertically integrated total energy
200.126|98|||p126_200|~|200126|Various|Generic parameter for sensitive area prediction
200.127|98|||atdiff||200127|~|Atmospheric tide difference
200.128|98|||bvdiff||200128|~|Budget values difference
200.129|98|||zdiff||200129|m**2 s**-2|Geopotential difference
200.130|98|||tdiff||200130|K|Temperature difference
200.131|98|||udiff||200131|m s**-1|U component of wind difference
200.132|98|||vdiff||200132|m s**-1|V component of wind difference
200.133|98|||qdiff||200133|kg kg**-1|Specific humidity difference
200.134|98|||spdiff||200134|Pa|Surface pressure difference
200.135|98|||wdiff||200135|Pa s**-1|Vertical velocity (pressure) difference
200.136|98|||tcwdiff||200136|kg m**-2|Total column water difference
200.137|98|||tcwvdiff||200137|kg m**-2|Total column water vapour difference
200.138|98|||vodiff||200138|s**-1|Vorticity (relative) difference
200.139|98|||stl1diff||200139|K|Soil temperature level 1 difference
200.140|98|||swl1diff||200140|kg m**-2|Soil wetness level 1 difference
200.141|98|||sddiff||200141|m of water equivalent|Snow depth difference
200.142|98|||lspdiff||200142|m|Stratiform precipitation (Large-scale precipitation) difference
200.143|98|||cpdiff||200143|m|Convective precipitation difference
200.144|98|||sfdiff||200144|m of water equivalent|Snowfall (convective + stratiform) difference
200.145|98|||blddiff||200145|J m**-2|Boundary layer dissipation difference
200.146|98|||sshfdiff||200146|J m**-2|Surface sensible heat flux difference
200.147|98|||slhfdiff||200147|J m**-2|Surface latent heat flux difference
200.148|98|||chnkdiff||200148|~|Charnock difference
200.149|98|||snrdiff||200149|J m**-2|Surface net radiation difference
200.150|98|||tnrdiff||200150|~|Top net radiation difference
200.151|98|||msldiff||200151|Pa|Mean sea level pressure difference
200.152|98|||lnspdiff||200152|kg m**-2|Logarithm of surface pressure difference
200.153|98|||swhrdiff||200153|K|Short-wave heating rate difference
200.154|98|||lwhrdiff||200154|K|Long-wave heating rate difference
200.155|98|||ddiff||200155|s**-1|Divergence difference
200.156|98|||ghdiff||200156|m|Height difference
200.157|98|||rdiff||200157|%|Relative humidity difference
200.158|98|||tspdiff||200158|Pa s**-1|Tendency of surface pressure difference
200.159|98|||blhdiff||200159|m|Boundary layer height difference
200.160|98|||sdordiff||200160|m|Standard deviation of orography difference
200.161|98|||isordiff||200161|~|Anisotropy of sub-gridscale orography difference
200.162|98|||anordiff||200162|radians|Angle of sub-gridscale orography difference
200.163|98|||slordiff||200163|~|Slope of sub-gridscale orography difference
200.164|98|||tccdiff||200164|(0 - 1)|Total cloud cover difference
200.165|98|||udiff10|10udiff|200165|m s**-1|10 metre U wind component difference
200.166|98|||vdiff10|10vdiff|200166|m s**-1|10 metre V wind component difference
200.167|98|||difft2|2tdiff|200167|K|2 metre temperature difference
200.168|98|||ddiff2|2ddiff|200168|K|2 metre dewpoint temperature difference
200.169|98|||ssrddiff||200169|J m**-2|Surface solar radiation downwards difference
200.170|98|||stl2diff||200170|K|Soil temperature level 2 difference
200.171|98|||swl2diff||200171|kg m**-2|Soil wetness level 2 difference
200.172|98|||lsmdiff||200172|(0 - 1)|Land-sea mask difference
200.173|98|||srdiff||200173|m|Surface roughness difference
200.174|98|||aldiff||200174|(0 - 1)|Albedo difference
200.175|98|||strddiff||200175|J m**-2|Surface thermal radiation downwards difference
200.176|98|||ssrdiff||200176|J m**-2|Surface net solar radiation difference
200.177|98|||strdiff||200177|J m**-2|Surface net thermal radiation difference
200.178|98|||tsrdiff||200178|J m**-2|Top net solar radiation difference
200.179|98|||ttrdiff||200179|J m**-2|Top net thermal radiation difference
200.180|98|||ewssdiff||200180|N m**-2 s|East-West surface stress difference
200.181|98|||nsssdiff||200181|N m**-2 s|North-South surface stress difference
200.182|98|||ediff||200182|kg m**-2|Evaporation difference
200.183|98|||stl3diff||200183|K|Soil temperature level 3 difference
200.184|98|||swl3diff||200184|kg m**-2|Soil wetness level 3 difference
200.185|98|||cccdiff||200185|(0 - 1)|Convective cloud cover difference
200.186|98|||lccdiff||200186|(0 - 1)|Low cloud cover difference
200.187|98|||mccdiff||200187|(0 - 1)|Medium cloud cover difference
200.188|98|||hccdiff||200188|(0 - 1)|High cloud cover difference
200.189|98|||sunddiff||200189|s|Sunshine duration difference
200.190|98|||ewovdiff||200190|m**2|East-West component of sub-gridscale orographic variance difference
200.191|98|||nsovdiff||200191|m**2|North-South component of sub-gridscale orographic variance difference
200.192|98|||nwovdiff||200192|m**2|North-West/South-East component of sub-gridscale orographic variance difference
200.193|98|||neovdiff||200193|m**2|North-East/South-West component of sub-gridscale orographic variance difference
200.194|98|||btmpdiff||200194|K|Brightness temperature difference
200.195|98|||lgwsdiff||200195|N m**-2 s|Longitudinal component of gravity wave stress difference
200.196|98|||mgwsdiff||200196|N m**-2 s|Meridional component of gravity wave stress difference
200.197|98|||gwddiff||200197|J m**-2|Gravity wave dissipation difference
200.198|98|||srcdiff||200198|kg m**-2|Skin reservoir content difference
200.199|98|||vegdiff||200199|(0 - 1)|Vegetation fraction difference
200.200|98|||vsodiff||200200|m**2|Variance of sub-gridscale orography difference
200.201|98|||mx2tdiff||200201|K|Maximum temperature at 2 metres since previous post-processing difference
200.202|98|||mn2tdiff||200202|K|Minimum temperature at 2 metres since previous post-processing difference
200.203|98|||o3diff||200203|kg kg**-1|Ozone mass mixing ratio difference
200.204|98|||pawdiff||200204|~|Precipitation analysis weights difference
200.205|98|||rodiff||200205|m|Runoff difference
200.206|98|||tco3diff||200206|kg m**-2|Total column ozone difference
200.207|98|||sidiff10|10sidiff|200207|m s**-1|10 metre wind speed difference
200.208|98|||tsrcdiff||200208|J m**-2|Top net solar radiation, clear sky difference
200.209|98|||ttrcdiff||200209|J m**-2|Top net thermal radiation, clear sky difference
200.210|98|||ssrcdiff||200210|J m**-2|Surface net solar radiation, clear sky difference
200.211|98|||strcdiff||200211|J m**-2|Surface net thermal radiation, clear sky difference
200.212|98|||tisrdiff||200212|J m**-2|TOA incident solar radiation difference
200.214|98|||dhrdiff||200214|K|Diabatic heating by radiation difference
200.215|98|||dhvddiff||200215|K|Diabatic heating by vertical diffusion difference
200.216|98|||dhccdiff||200216|K|Diabatic heating by cumulus convection difference
200.217|98|||dhlcdiff||200217|K|Diabatic heating large-scale condensation difference
200.218|98|||vdzwdiff||200218|m s**-1|Vertical diffusion of zonal wind difference
200.219|98|||vdmwdiff||200219|m s**-1|Vertical diffusion of meridional wind difference
200.220|98|||ewgddiff||200220|m s**-1|East-West gravity wave drag tendency difference
200.221|98|||nsgddiff||200221|m s**-1|North-South gravity wave drag tendency difference
200.222|98|||ctzwdiff||200222|m s**-1|Convective tendency of zonal wind difference
200.223|98|||ctmwdiff||200223|m s**-1|Convective tendency of meridional wind difference
200.224|98|||vdhdiff||200224|kg kg**-1|Vertical diffusion of humidity difference
200.225|98|||htccdiff||200225|kg kg**-1|Humidity tendency by cumulus convection difference
200.226|98|||htlcdiff||200226|kg kg**-1|Humidity tendency by large-scale condensation difference
200.227|98|||crnhdiff||200227|kg kg**-1|Change from removal of negative humidity difference
200.228|98|||tpdiff||200228|m|Total precipitation difference
200.229|98|||iewsdiff||200229|N m**-2|Instantaneous X surface stress difference
200.230|98|||inssdiff||200230|N m**-2|Instantaneous Y surface stress difference
200.231|98|||ishfdiff||200231|J m**-2|Instantaneous surface heat flux difference
200.232|98|||iediff||200232|kg m**-2 s|Instantaneous moisture flux difference
200.233|98|||asqdiff||200233|kg kg**-1|Apparent surface humidity difference
200.234|98|||lsrhdiff||200234|~|Logarithm of surface roughness length for heat difference
200.235|98|||sktdiff||200235|K|Skin temperature difference
200.236|98|||stl4diff||200236|K|Soil temperature level 4 difference
200.237|98|||swl4diff||200237|m|Soil wetness level 4 difference
200.238|98|||tsndiff||200238|K|Temperature of snow layer difference
200.239|98|||csfdiff||200239|m of water equivalent|Convective snowfall difference
200.240|98|||lsfdiff||200240|m of water equivalent|Large scale snowfall difference
200.241|98|||acfdiff||200241|(-1 to 1)|Accumulated cloud fraction tendency difference
200.242|98|||alwdiff||200242|(-1 to 1)|Accumulated liquid water tendency difference
200.243|98|||faldiff||200243|(0 - 1)|Forecast albedo difference
200.244|98|||fsrdiff||200244|m|Forecast surface roughness difference
200.245|98|||flsrdiff||200245|~|Forecast logarithm of surface roughness for heat difference
200.246|98|||clwcdiff||200246|kg kg**-1|Specific cloud liquid water content difference
200.247|98|||ciwcdiff||200247|kg kg**-1|Specific cloud ice water content difference
200.248|98|||ccdiff||200248|(0 - 1)|Cloud cover difference
200.249|98|||aiwdiff||200249|(-1 to 1)|Accumulated ice water tendency difference
200.250|98|||icediff||200250|(0 - 1)|Ice age difference
200.251|98|||attediff||200251|K|Adiabatic tendency of temperature difference
200.252|98|||athediff||200252|kg kg**-1|Adiabatic tendency of humidity difference
200.253|98|||atzediff||200253|m s**-1|Adiabatic tendency of zonal wind difference
200.254|98|||atmwdiff||200254|m s**-1|Adiabatic tendency of meridional wind difference
200.255|98|||p255_200|~|200255|~|Indicates a missing value
201.1|98|||p1_201|~|201001|J m**-2|downward shortwave radiant flux density
201.2|98|||p2_201|~|201002|J m**-2|upward shortwave radiant flux density
201.3|98|||p3_201|~|201003|J m**-2|downward longwave radiant flux density
201.4|98|||p4_201|~|201004|J m**-2|upward longwave radiant flux density
201.5|78|2|indicatorOfTypeOfLevel=1,timeRangeIndicator=3|APAB_S||500090|W m-2|Photosynthetically active radiation (m) (at the surface)
201.5|78|1|indicatorOfTypeOfLevel=1|PABS_RAD||500091|W m-2|Photosynthetically active radiation
201.5|78|2|indicatorOfTypeOfLevel=1,timeRangeIndicator=1|APAB_S||500432|W m-2|Photosynthetically active radiation
201.5|98|||apab_s||201005|J m**-2|downwd photosynthetic active radiant flux density
201.6|98|||p6_201|~|201006|J m**-2|net shortwave flux
201.7|98|||p7_201|~|201007|J m**-2|net longwave flux
201.8|98|||p8_201|~|201008|J m**-2|total net radiative flux density
201.9|98|||p9_201|~|201009|J m**-2|downw shortw radiant flux density, cloudfree part
201.10|98|||p10_201|~|201010|J m**-2|upw shortw radiant flux density, cloudy part
201.11|98|||p11_201|~|201011|J m**-2|downw longw radiant flux density, cloudfree part
201.12|98|||p12_201|~|201012|J m**-2|upw longw radiant flux density, cloudy part
201.13|78|||SOHR_RAD||500092|K s-1|Solar radiation heating rate
201.13|98|||sohr_rad||201013|K s**-1|shortwave radiative heating rate
201.14|78|||THHR_RAD||500093|K s-1|Thermal radiation heating rate
201.14|98|||thhr_rad||201014|K s**-1|longwave radiative heating rate
201.15|98|||p15_201|~|201015|J m**-2|total radiative heating rate
201.16|98|||p16_201|~|201016|J m**-2|soil heat flux, surface
201.17|98|||p17_201|~|201017|J m**-2|soil heat flux, bottom of layer
201.18|78|1|timeRangeIndicator=3|ALHFL_BS||500094|W m-2|Latent heat flux from bare soil
201.19|78|2|indicatorOfTypeOfLevel=111,timeRangeIndicator=3|ALHFL_PL||500095|W m-2|Latent heat flux from plants
201.20|78|1|timeRangeIndicator=4|SUNSHHRS||500096|h|Sunshine duration in h
201.21|78|1|timeRangeIndicator=0|RSTOM||500097|s m-1|Stomatal Resistance
201.22|78|2|indicatorOfTypeOfLevel=1,timeRangeIndicator=3|ASWDIR_S||500480|W m-2|Downward direct short wave radiation flux at surface (mean over forecast time)
201.22|78|2|indicatorOfTypeOfLevel=1,timeRangeIndicator=1|ASWDIR_S||500487|W m-2|Downward direct short wave radiation flux at surface (mean over forecast time) Initialisation
201.22|78|1|indicatorOfTypeOfLevel=1|SWDIRS_RAD||502339||Downward direct short wave radiation flux
201.23|78|2|indicatorOfTypeOfLevel=1,timeRangeIndicator=3|ASWDIFD_S||500481|W m-2|Downward diffusive short wave radiation flux
201.23|78|2|indicatorOfTypeOfLevel=1,timeRangeIndicator=1|ASWDIFD_S||500488|W m-2|Downward diffusive short wave radiation flux at surface ( mean over forecast time) Initialisation
201.23|78|1|indicatorOfTypeOfLevel=1|SWDIFDS_RAD||503061|W m-2|Downward diffusive short wave radiation flux at surface ( mean over forecast time)
201.24|78|2|indicatorOfTypeOfLevel=1,timeRangeIndicator=3|ASWDIFU_S||500482|W m-2|Upward diffusive short wave radiation flux at surface ( mean over forecast time)
201.24|78|2|indicatorOfTypeOfLevel=1,timeRangeIndicator=1|ASWDIFU_S||500489|W m-2|Upward diffusive short wave radiation flux at surface ( mean over forecast time) Initialisation
201.24|78|1|indicatorOfTypeOfLevel=1|SWDIFUS_RAD||503062|W m-2|Upward diffusive short wave radiation flux at surface ( mean over forecast time)
201.25|78|||THDS_RAD||503134|W m-2|Downward long-wave radiation flux
201.25|78|1|timeRangeIndicator=3|ATHD_S||503135|W m-2|Downward long-wave radiation flux avg
201.25|78|1|timeRangeIndicator=4|ACCTHD_S||503136|W m-2|Downward long-wave radiation flux accum
201.29|78|||CLC||500098|%|Cloud cover
201.29|98|||clc||201029|(0 - 1)|fractional cloud cover
201.30|78|||CLC_SGS||500099|%|Non-Convective Cloud Cover, grid scale
201.30|98|||p30_201|~|201030|(0 - 1)|cloud cover, grid scale
201.31|78|||QC||500100|kg kg-1|Cloud Mixing Ratio
201.31|98|||qc||201031|kg kg**-1|specific cloud water content
201.32|98|||p32_201|~|201032|kg m**-2|cloud water content, grid scale, vert integrated
201.33|78|||QI||500101|kg kg-1|Cloud Ice Mixing Ratio
201.33|98|||qi||201033|kg kg**-1|specific cloud ice content, grid scale
201.34|98|||p34_201|~|201034|kg m**-2|cloud ice content, grid scale, vert integrated
201.35|78|||QR||500102|kg kg-1|Rain mixing ratio
201.35|98|||p35_201|~|201035|kg kg**-1|specific rainwater content, grid scale
201.36|78|||QS||500103|kg kg-1|Snow mixing ratio
201.36|98|||p36_201|~|201036|kg kg**-1|specific snow content, grid scale
201.37|78|||TQR||500104|kg m-2|Total column integrated rain
201.37|98|||p37_201|~|201037|kg m**-2|specific rainwater content, gs, vert. integrated
201.38|78|||TQS||500105|kg m-2|Total column integrated snow
201.38|98|||p38_201|~|201038|kg m**-2|specific snow content, gs, vert. integrated
201.39|78|||QG||500106|kg kg-1|Grauple
201.40|78|||TQG||500107|kg m-2|Total column integrated grauple
201.41|78|||TWATER||500108|kg m-2|Total Column integrated water (all components incl. precipitation)
201.41|98|||twater||201041|kg m**-2|total column water
201.42|78|||TDIV_HUM||500109|kg m-2|vertical integral of divergence of total water content (s)
201.42|78|1|timeRangeIndicator=0|TDIV_HUM||500486|kg m-2|vertical integral of divergence of total water content (s)
201.42|98|||p42_201|~|201042|kg m**-2|vert. integral of divergence of tot. water content
201.43|78|||QC_RAD||500110|kg kg-1|subgrid scale cloud water
201.44|78|||QI_RAD||500111|kg kg-1|subgridscale cloud ice
201.48|78|2|indicatorOfTypeOfLevel=200,timeRangeIndicator=2|TCOND_MAX||503345|kg m-2|Maximum total-column integrated condensed  water (over given time interval)
201.49|78|1|timeRangeIndicator=2|TCOND10_MX||503344|kg m-2|Maximum total-column integrated condensed water above -10 C isotherm (over given time interval)
201.50|98|||ch_cm_cl||201050|(0 - 1)|cloud covers CH_CM_CL (000...888)
201.51|78|||CLCH_8||500112|Numeric|cloud cover CH (0..8)
201.51|98|||p51_201|~|201051|(0 - 1)|cloud cover CH (0..8)
201.52|78|||CLCM_8||500113|Numeric|cloud cover CM (0..8)
201.52|98|||p52_201|~|201052|(0 - 1)|cloud cover CM (0..8)
201.53|78|||CLCL_8||500114|Numeric|cloud cover CL (0..8)
201.53|98|||p53_201|~|201053|(0 - 1)|cloud cover CL (0..8)
201.54|98|||p54_201|~|201054|(0 - 1)|total cloud cover (0..8)
201.55|98|||p55_201|~|201055|(0 - 1)|fog (0..8)
201.56|98|||p56_201|~|201056|(0 - 1)|fog
201.58|78|1|indicatorOfTypeOfLevel=2|HBAS_SC||500115|m|cloud base above msl, shallow convection
201.59|78|1|indicatorOfTypeOfLevel=3|HTOP_SC||500116|m|Cloud top above msl, shallow convection
201.60|98|||p60_201|~|201060|(0 - 1)|cloud cover, convective cirrus
201.61|78|||CLW_CON||500117|kg kg-1|specific cloud water content, convective cloud
201.61|98|||p61_201|~|201061|kg kg**-1|specific cloud water content, convective clouds
201.62|98|||p62_201|~|201062|kg m**-2|cloud water content, conv clouds, vert integrated
201.63|98|||p63_201|~|201063|kg kg**-1|specific cloud ice content, convective clouds
201.64|98|||p64_201|~|201064|kg m**-2|cloud ice content, conv clouds, vert integrated
201.65|98|||p65_201|~|201065|kg s**-1 m**-2|convective mass flux
201.66|98|||p66_201|~|201066|m s**-1|Updraft velocity, convection
201.67|98|||p67_201|~|201067|m**-1|entrainment parameter, convection
201.68|78|1|indicatorOfTypeOfLevel=2|HBAS_CON||500118|m|Height of Convective Cloud Base above msl
201.68|98|||hbas_con||201068|m|cloud base, convective clouds (above msl)
201.69|78|1|indicatorOfTypeOfLevel=3|HTOP_CON||500119|m|Height of Convective Cloud Top above msl
201.69|98|||htop_con||201069|m|cloud top, convective clouds (above msl)
201.70|98|||p70_201|~|201070|(0 - 1)|convective layers (00...77)  (BKE)
201.71|98|||p71_201|~|201071|dimensionless|KO-index
201.72|78|1|indicatorOfTypeOfLevel=1|BAS_CON||500120|Numeric|base index (vertical level) of main convective cloud (i)
201.72|98|||bas_con||201072|dimensionless|convection base index
201.73|78|1|indicatorOfTypeOfLevel=1|TOP_CON||500121|Numeric|top index (vertical level) of main convective cloud (i)
201.73|98|||top_con||201073|dimensionless|convection top index
201.74|78|||DT_CON||500122|K s-1|Temperature tendency due to convection
201.74|98|||dt_con||201074|K s**-1|convective temperature tendency
201.75|78|||DQV_CON||500123|kg kg-1 s-1|Specific humidity tendency due to convection
201.75|98|||dqv_con||201075|s**-1|convective tendency of specific humidity
201.76|98|||p76_201|~|201076|J kg**-1 s**-1|convective tendency of total heat
201.77|98|||p77_201|~|201077|s**-1|convective tendency of total water
201.78|78|||DU_CON||500124|m s-2|zonal wind tendency due to convection
201.78|98|||du_con||201078|m s**-2|convective momentum tendency (X-component)
201.79|78|||DV_CON||500125|m s-2|meridional wind tendency due to convection
201.79|98|||dv_con||201079|m s**-2|convective momentum tendency (Y-component)
201.80|98|||p80_201|~|201080|s**-2|convective vorticity tendency
201.81|98|||p81_201|~|201081|s**-2|convective divergence tendency
201.82|78|1|indicatorOfTypeOfLevel=1|HTOP_DC||500126|m|Height of top of dry convection above MSL
201.82|98|||htop_dc||201082|m|top of dry convection (above msl)
201.83|78|||TOP_DCON||500570|Numeric|dry convection top index
201.83|98|||p83_201|~|201083|dimensionless|dry convection top index
201.84|78|1|indicatorOfTypeOfLevel=4|HZEROCL||500127|m|Height of 0 degree Celsius isotherm above msl
201.84|98|||hzerocl||201084|m|height of 0 degree Celsius isotherm above msl
201.85|78|1|indicatorOfTypeOfLevel=4|SNOWLMT||500128|m|Height of snow fall limit above MSL
201.85|98|||snowlmt||201085|m|height of snow-fall limit
201.88|78|||DQC_CON||500129|kg kg-1 s-1|Tendency of specific cloud liquid water content due to convection
201.89|78|||DQI_CON||500130|kg kg-1 s-1|tendency of  specific cloud ice content due to convection
201.90|78|||HTOP_THERM||500639|m|Height of thermals above MSL
201.91|78|||C_T_LK||500500|Numeric|Shape factor with respect to the temperature profile in the thermocline
201.92|78|||GAMSO_LK||500493|m-1|Attenuation coefficient of water with respect to solar radiation
201.93|78|||DP_BS_LK||500494|m|Depth of thermally active layer of bottom sediment
201.94|78|||H_B1_LK||500502|m|Sediment thickness of the upper layer of bottom sediments
201.95|78|||H_ML_LK||500499|m|Mixed-layer depth
201.96|78|||DEPTH_LK||500491|m|Lake depth
201.97|78|||FETCH_LK||500492|m|Wind fetch
201.99|78|||Q_SEDIM||500131|kg kg-1|Specific content of precipitation particles (needed for water loading)
201.99|98|||qrs_gsp||201099|kg kg**-1|spec. content of precip. particles
201.100|78|||PRR_GSP||500132|kg m-2 s-1|Large scale rain rate
201.100|98|||prr_gsp||201100|kg s**-1 m**-2|surface precipitation rate, rain, grid scale
201.101|78|||PRS_GSP||500133|kg m-2 s-1|Large scale snowfall rate water equivalent
201.101|98|||prs_gsp||201101|kg s**-1 m**-2|surface precipitation rate, snow, grid scale
201.102|78|||RAIN_GSP||500134|kg m-2|Large scale rain (Accumulation)
201.102|78|1|timeRangeIndicator=0|RAIN_GSP||500408|kg m-2|Large scale rain (Accumulation) Initialisation
201.102|78|1|timeRangeIndicator=1|RAIN_GSP||500433|kg m-2|Large scale rain (Accumulation) Initialisation
201.102|98|||rain_gsp||201102|kg m**-2|surface precipitation amount, rain, grid scale
201.111|78|||PRR_CON||500135|kg m-2 s-1|Convective rain rate
201.111|98|||prr_con||201111|kg s**-1 m**-2|surface precipitation rate, rain, convective
201.112|78|||PRS_CON||500136|kg m-2 s-1|Convective snowfall rate water equivalent
201.112|98|||prs_con||201112|kg s**-1 m**-2|surface precipitation rate, snow, convective
201.113|78|||RAIN_CON||500137|kg m-2|Convective rain
201.113|78|1|timeRangeIndicator=0|RAIN_CON||500410|kg m-2|Convective rain Initialisation
201.113|78|1|timeRangeIndicator=1|RAIN_CON||500434|kg m-2|Convective rain Initialisation
201.113|98|||rain_con||201113|kg m**-2|surface precipitation amount, rain, convective
201.122|78|||TOT_RAIN||500138|kg m-2|rain amount, grid-scale plus convective
201.123|78|||TOT_SNOW||500139|kg m-2|snow amount, grid-scale plus convective
201.124|78|||DT_GSP||500140|K s-1|Temperature tendency due to grid scale precipation
201.125|78|||DQV_GSP||500141|kg kg-1 s-1|Specific humidity tendency due to grid scale precipitation
201.127|78|||DQC_GSP||500142|kg kg-1 s-1|tendency of specific cloud liquid water content due to grid scale precipitation
201.129|78|||FRESHSNW||500143|Numeric|Fresh snow factor (weighting function for albedo indicating freshness of snow)
201.130|78|||DQI_GSP||500144|kg kg-1 s-1|tendency of specific cloud ice content due to grid scale precipitation
201.131|78|||PRG_GSP||500145|kg m-2 s-1|Graupel (snow pellets) precipitation rate
201.132|78|||GRAU_GSP||500146|kg m-2|Graupel (snow pellets) precipitation (Accumulation)
201.132|78|1|timeRangeIndicator=0|GRAU_GSP||500436|kg m-2|Graupel (snow pellets) precipitation (Initialisation)
201.133|78|||RHO_SNOW||500147|kg m-3|Snow density
201.139|78|||PP||500148|Pa|Pressure perturbation
201.139|98|||pp||201139|Pa|deviation of pressure from reference value
201.141|78|||SDI_1||500149|s-1|supercell detection index 1 (rot. up+down drafts)
201.142|78|||SDI_2||500150|s-1|supercell detection index 2 (only rot. up drafts)
201.143|78|1|indicatorOfTypeOfLevel=1|CAPE_MU||500151|J kg-1|Convective Available Potential Energy, most unstable
201.144|78|1|indicatorOfTypeOfLevel=1|CIN_MU||500152|J kg-1|Convective Inhibition, most unstable
201.145|78|1|indicatorOfTypeOfLevel=1|CAPE_ML||500153|J kg-1|Convective Available Potential Energy, mean layer
201.146|78|1|indicatorOfTypeOfLevel=1|CIN_ML||500154|J kg-1|Convective Inhibition, mean layer
201.147|78|||TKE_CON||500155|J kg-1|Convective turbulent kinetic enery
201.148|78|||TKETENS||500156|m2 s-3|Tendency of turbulent kinetic energy
201.149|78|||KE||500157|J kg-1|Kinetic Energy
201.150|98|||p150_201|~|201150|m**2 s**-1|coefficient of horizontal diffusion
201.151|78|||EDR||503049|m2 s-3|Eddy dissipitation rate of TKE
201.152|78|||TKE||500158|J kg-1|Turbulent Kinetic Energy
201.153|78|||TKVM||500159|m2 s-1|Turbulent diffusioncoefficient for momentum
201.154|78|||TKVH||500160|m2 s-1|Turbulent diffusion coefficient for heat (and moisture)
201.155|78|||DTKE_SSO||500634|m2 s-3|wake-production of TKE due to sub grid scale orography
201.156|78|||DTKE_HSH||500635|m2 s-3|shear-production of TKE due to separated horizontal shear modes
201.157|78|||DTKE_CON||500636|m2 s-3|buoyancy-production of TKE due to sub grid scale convection
201.170|78|||TCM||500161|Numeric|Turbulent transfer coefficient for impulse
201.171|78|||TCH||500162|Numeric|Turbulent transfer coefficient for heat (and Moisture)
201.173|78|||MH||500163|m|mixed layer depth
201.187|78|2|indicatorOfTypeOfLevel=105,level=10|VMAX_10M||500164|m s-1|maximum Wind 10m
201.187|78|3|indicatorOfTypeOfLevel=105,timeRangeIndicator=0,level=10|VMAX_10M||500412|m s-1|maximum Wind 10m Initialisation
201.187|98|||vmax_10m||201187|m s**-1|Maximum wind velocity
201.190|78|||T_BS_LK||500495|K|Temperature at the lower boundary of the thermally active layer of bottom sediment
201.191|78|||T_BOT_LK||500498|K|Bottom temperature (temperature at the water-bottom sediment interface)
201.192|78|||T_B1_LK||500501|K|Temperature at the lower boundary of the upper layer of bottom sediment (penetrated by thermal wave)
201.193|78|||T_WML_LK||500497|K|Mixed-layer temperature
201.194|78|||T_MNW_LK||500496|K|Mean temperature of the water column
201.196|78|||LPI||503325|J kg-1|Lightning Potential Index
201.196|78|1|timeRangeIndicator=2|LPI_MAX||503348|J kg-1|Maximum of Lightning Potential Index (over given time interval)
201.197|78|1|indicatorOfTypeOfLevel=111|T_SO||500166|K|Soil Temperature (multilayer model)
201.198|78|1|indicatorOfTypeOfLevel=111|W_SO||500167|kg m-2|Column-integrated Soil Moisture (multilayers)
201.199|78|1|indicatorOfTypeOfLevel=111|W_SO_ICE||500168|kg m-2|soil ice content (multilayers)
201.200|78|||W_I||500169|kg m-2|Plant Canopy Surface Water
201.200|98|||w_i||201200|kg m**-2|water content of interception store
201.203|78|||T_SNOW||500170|K|Snow temperature (top of snow)
201.203|98|||t_snow||201203|K|snow temperature
201.211|78|||ATM_RSTC||500638|s m-1|Atmospheric Resistance
201.212|78|||RSMIN||500171|s m-1|Minimal Stomatal Resistance
201.215|78|||T_ICE||500172|K|Sea Ice Temperature
201.215|98|||t_ice||201215|K|ice surface temperature
201.230|78|1|indicatorOfTypeOfLevel=1|DBZ_850||500173|dBZ|Base reflectivity
201.230|78|1|indicatorOfTypeOfLevel=110|DBZ||500174|dBZ|Base reflectivity
201.230|78|1|indicatorOfTypeOfLevel=200|DBZ_CMAX||500175|dBZ|Base reflectivity (cmax)
201.230|78|2|indicatorOfTypeOfLevel=200,timeRangeIndicator=2|DBZ_CTMAX||503349|dBZ|Maximum reflectivity track (over given time interval and entire atmosphere)
201.231|78|||FE1||500571||- FE1 I128A[AMP]ROUTI von 199809 bis 199905
201.232|78|||DTTDIV||500176|Numeric|solution of 2-d Helmholtz equations - needed for restart
201.233|78|||SOTR_RAD||500177|K s-1|Effective transmissivity of solar radiation
201.234|78|||DBZCMP_SIM||503347|dBZ|Composite reflectivity - forecast (simulation)
201.235|78|||DBZCMP_OBS||503346|dBZ|Composite reflectivity - observation
201.236|78|||EVATRA_SUM||500178|kg m-2|sum of contributions to evaporation
201.237|78|||TRA_SUM||500179|kg m-2|total transpiration from all soil layers
201.238|78|||TOTFORCE_S||500180|W m-2|total forcing at soil surface
201.239|78|||RESID_WSO||500181|kg m-2|residuum of soil moisture
201.240|78|1|indicatorOfTypeOfLevel=1|MFLX_CON||500182|kg m-2 s-1|Massflux at convective cloud base
201.241|78|||CAPE_CON||500183|J kg-1|Convective Available Potential Energy
201.241|98|||cape_con||201241|J kg**-1|convective available potential energy
201.243|78|||QCVG_CON||500184|s-1|moisture convergence for Kuo-type closure
201.255|98|||p255_201|~|201255|~|Indicates a missing value
202.4|78|||MWD||500185|degree true|Total Wave Direction
202.7|78|||PPTS||500187|s|Peak period of total swell
202.8|78|||PPWW||500189|s|Swell peak period
202.9|78|||PP1D||500190|s|Total wave peak period
202.10|78|||TM10||500191|s|Total wave mean period
202.17|78|||TM01||500192|s|Total Tm1 period
202.18|78|||TM02||500193|s|Total Tm2 period
202.19|78|||SPRD||500194|degree true|Total directional spread
202.33|78|||FR_PAVED||503286|Proportion|Impervious (paved or sealed) surface fraction
202.34|78|||AHF||503287|W m-2|Antropogenic heat flux (e.g. urban heating, traffic)
202.36|78|||ECHOTOP||503421|Pa|Echotop-pressure: smallest pressure where radar reflectivity above a threshold is present
202.37|78|||ECHOTOPinM||503422|m|Echotop-height: largest height where radar reflectivity above a threshold is present
202.38|78|||SKT||502336|K|Skin temperature
202.39|78|||SKC||503425|W m-2 K-1|Skin conductivity (ratio ground heat flux to temperature difference soil-skin layer)
202.40|78|||ANA_ERR_FI||500195|gpm|analysis error(standard deviation), geopotential(gpm)
202.41|78|||ANA_ERR_U||500196|m2 s-2|analysis error(standard deviation), u-comp. of wind
202.42|78|||ANA_ERR_V||500197|m2 s-2|analysis error(standard deviation), v-comp. of wind
202.44|78|||DU_SSO||500198|m s-2|zonal wind tendency due to subgrid scale oro.
202.45|78|||DV_SSO||500199|m s-2|meridional wind tendency due to subgrid scale oro.
202.46|78|||SSO_STDH||500200|m|Standard deviation of sub-grid scale orography
202.47|78|||SSO_GAMMA||500201|Numeric|Anisotropy of sub-gridscale orography
202.48|78|||SSO_THETA||500202|rad|Angle of sub-gridscale orography
202.49|78|||SSO_SIGMA||500203|Numeric|Slope of sub-gridscale orography
202.55|78|||FR_LAKE||500490|Proportion|Water Fraction
202.56|78|||EMIS_RAD||500204|Numeric|surface emissivity
202.57|78|||SOILTYP||500205|Numeric|soil type of grid (1...9, local soilType.table)
202.61|78|||LAI||500206|Numeric|Leaf area index
202.62|78|||ROOTDP||500207|m|root depth of vegetation
202.64|78|||HMO3||500208|Pa|height of ozone maximum (climatological)
202.65|78|||VIO3||500209|Pa|vertically integrated ozone content (climatological)
202.67|78|||PLCOV_MX||500210|Numeric|Plant covering degree in the vegetation phase
202.68|78|||PLCOV_MN||500211|Numeric|Plant covering degree in the quiescent phas
202.69|78|||LAI_MX||500212|Numeric|Max Leaf area index
202.70|78|||LAI_MN||500213|Numeric|Min Leaf area index
202.71|78|||ORO_MOD||500214|m|Orographie + Land-Meer-Verteilung
202.74|78|3|localElementNumber=1,indicatorOfTypeOfLevel=112,topLevel=0|WVAR1||500215|kg2 m-4|variance of soil moisture content (0-10)
202.74|78|2|localElementNumber=2,indicatorOfTypeOfLevel=112|WVAR2||500216|kg2 m-4|variance of soil moisture content (10-100)
202.74|78|3|localElementNumber=2,indicatorOfTypeOfLevel=112,topLevel=0|WCOV1||500576|kg2 m-4|covariance of soil moisture content (0-10)
202.75|78|||FOR_E||500217|Numeric|evergreen forest
202.76|78|||FOR_D||500218|Numeric|deciduous forest
202.77|78|1|timeRangeIndicator=3|NDVI||500219|Numeric|normalized differential vegetation index
202.78|78|1|timeRangeIndicator=0|NDVI_MAX||500220|Numeric|normalized differential vegetation index (NDVI)
202.79|78|1|timeRangeIndicator=3|NDVI_MRAT||500221|Numeric|ratio of monthly mean NDVI (normalized differential vegetation index) to annual maximum
202.79|78|1|timeRangeIndicator=0|NDVIRATIO||500222|Numeric|current ratio of monthly mean NDVI (normalized differential vegetation index) to annual maximum
202.84|78|||AER_SO4||500223|Numeric|Total sulfate aerosol
202.84|78|1|timeRangeIndicator=3|AER_SO412||500224|Numeric|Total sulfate aerosol (12M)
202.86|78|||AER_DUST||500225|Numeric|Total soil dust aerosol (climatology)
202.86|78|1|timeRangeIndicator=3|AER_DUST12||500226|Numeric|Total soil dust aerosol (climatology,12M)
202.91|78|||AER_ORG||500227|Numeric|Organic aerosol
202.91|78|1|timeRangeIndicator=3|AER_ORG12||500228|Numeric|Organic aerosol (12M)
202.92|78|||AER_BC||500229|Numeric|Black carbon aerosol
202.92|78|1|timeRangeIndicator=3|AER_BC12||500230|Numeric|Black carbon aerosol (12M)
202.93|78|||AER_SS||500231|Numeric|Sea salt aerosol
202.93|78|1|timeRangeIndicator=3|AER_SS12||500232|Numeric|Sea salt aerosol (12M)
202.101|78|||TIDAL||500572|s2 m-2|tidal tendencies
202.104|78|||DQVDT||500233|s-1|tendency of specific humidity
202.105|78|||QVSFLX||500234|s-1 m-2|water vapor flux
202.113|78|||FC||500235|s-1|Coriolis parameter
202.114|78|||RLAT||500236|deg N|geographical latitude
202.115|78|||RLON||500237|deg E|geographical longitude
202.117|78|||SST_IC||500573|C|Sea surface temperature interpolated in time in C
202.119|78|||LNPS||500574|Pa|Logarithm of Pressure
202.120|78|||USTR||503082||Friction Velocity
202.121|78|||ZTD||500239|m|Delay of the GPS signal trough the (total) atm.
202.122|78|||ZWD||500240|m|Delay of the GPS signal trough wet atmos.
202.123|78|||ZHD||500241|m|Delay of the GPS signal trough dry atmos.
202.129|78|1|timeRangeIndicator=3|ALB_DIF12||502307|%|Albedo - diffusive solar - time average (0.3 - 5.0 m-6)
202.129|78|||ALB_DIF||502308|%|Albedo - diffusive solar (0.3 - 5.0 m-6)
202.133|78|||VORTIC_U||500541|s-1|relative vorticity,U-component
202.134|78|||VORTIC_V||500542|s-1|relative vorticity,V-component
202.180|78|||O3||500242|kg kg-1|Ozone Mixing Ratio
202.194|78|||Ru_103|Ru-103|500243|Bq m-3|Air concentration of Ruthenium 103
202.195|78|||Ru_103d|Ru-103d|500244|Bq m-2|Ru103 - dry deposition
202.196|78|||Ru_103w|Ru-103w|500245|Bq m-2|Ru103 - wet deposition
202.197|78|||Sr_90|Sr-90|500246|Bq m-3|Air concentration of Strontium 90
202.198|78|||Sr_90d|Sr-90d|500247|Bq m-2|Sr90 - dry deposition
202.199|78|||Sr_90w|Sr-90w|500248|Bq m-2|Sr90 - wet deposition
202.200|78|||I_131a|I-131a|500249|Bq m-3|Air concentration of Iodine 131 aerosol
202.201|78|||I_131ad|I-131ad|500250|Bq m-2|I131 - dry deposition
202.202|78|||I_131aw|I-131aw|500251|Bq m-2|I131 - wet deposition
202.203|78|||Cs_137|Cs-137|500252|Bq m-3|Air concentration of Caesium 137
202.204|78|||Cs_137d|Cs-137d|500253|Bq m-2|Cs137 - dry deposition
202.206|78|||Te_132|Te-132|500255|Bq m-3|Air concentration of Tellurium 132
202.207|78|||Te_132d|Te-132d|500256|Bq m-2|Te132 - dry deposition
202.208|78|||Te_132w|Te-132w|500257|Bq m-2|Te132 - wet deposition
202.209|78|||Zr_95|Zr-95|500258|Bq m-3|Air concentration of Zirconium 95
202.210|78|||Zr_95d|Zr-95d|500259|Bq m-2|Zr95 - dry deposition
202.211|78|||Zr_95w|Zr-95w|500260|Bq m-2|Zr95 - wet deposition
202.212|78|||Kr_85|Kr-85|500261|Bq m-3|Air concentration of Krypton 85
202.213|78|||Kr_85d|Kr-85d|500262|Bq m-2|Kr85 - dry deposition
202.214|78|||Kr_85w|Kr-85w|500263|Bq m-2|Kr85 - wet deposition
202.215|78|||Tr_2|Tr-2|500264|Bq m-3|TRACER - concentration
202.216|78|||Tr_2d|Tr-2d|500265|Bq m-2|TRACER - dry deposition
202.217|78|||Tr_2w|Tr-2w|500266|Bq m-2|TRACER - wet deposition
202.218|78|||Xe_133|Xe-133|500267|Bq m-3|Air concentration of Xenon 133
202.219|78|||Xe_133d|Xe-133d|500268|Bq m-2|Xe133 - dry deposition
202.220|78|||Xe_133w|Xe-133w|500269|Bq m-2|Xe133 - wet deposition
202.221|78|||I_131g|I-131g|500270|Bq m-3|Air concentration of Iodine 131 elementary gaseous
202.222|78|||I_131gd|I-131gd|500271|Bq m-2|I131g - dry deposition
202.223|78|||I_131gw|I-131gw|500272|Bq m-2|I131g - wet deposition
202.224|78|||I_131o|I-131o|500273|Bq m-3|Air concentration of Iodine 131 organic bounded
202.225|78|||I_131od|I-131od|500274|Bq m-2|I131o - dry deposition
202.226|78|||I_131ow|I-131ow|500275|Bq m-2|I131o - wet deposition
202.227|78|||Ba_140|Ba-140|500276|Bq m-3|Air concentration of Barium 140
202.228|78|||Ba_140d|Ba-140d|500277|Bq m-2|Ba140 - dry deposition
202.229|78|||Ba_140w|Ba-140w|500278|Bq m-2|Ba140 - wet deposition
202.231|78|1|timeRangeIndicator=3|AUSTR_SSO||500279|N m-2|u-momentum flux due to SSO-effects
202.231|78|||USTR_SSO||500280|N m-2|u-momentum flux due to SSO-effects
202.231|78|1|timeRangeIndicator=1|AUSTR_SSO||503065|N m-2|u-momentum flux due to SSO-effects
202.232|78|1|timeRangeIndicator=3|AVSTR_SSO||500281|N m-2|v-momentum flux due to SSO-effects (average)
202.232|78|||VSTR_SSO||500282|N m-2|v-momentum flux due to SSO-effects
202.232|78|1|timeRangeIndicator=1|AVSTR_SSO||503066|N m-2|v-momentum flux due to SSO-effects
202.233|78|1|timeRangeIndicator=1|AVDIS_SSO||500283|W m-2|Gravity wave dissipation (initialisation)
202.233|78|||VDIS_SSO||500284|W m-2|Gravity wave dissipation (vertical integral)
202.233|78|1|timeRangeIndicator=3|AVDIS_SSO||503076|W m-2|Gravity wave dissipation
202.240|78|||UVI_CS_COR||500465|Numeric|UV Index, clear sky; corrected for albedo, aerosol and altitude
202.241|78|||UVI_B_CS||500466|Numeric|Basic UV Index, clear sky; MSL, fixed albedo, fixed aerosol
202.242|78|||UVI_CL_COR||500467|Numeric|UV Index, clouded sky; corrected for albedo, aerosol, altitude and clouds
202.243|78|||UVI_MAX_CS||500468|Numeric|UV Index, clear sky, maximum
202.247|78|||TOT_O3||500469|DU|Total ozone
202.248|78|||UVI_MAX_CL||500285|Numeric|UV Index, clouded sky, maximum
202.249|78|||UVI_MAX_H||500471|Numeric|Time of maximum of UV Index, clouded
203.2|78|||GH_10GPM||500592|10 gpm|Geopotential height
203.10|78|||PPP||500575|Pa-3h|3 hour pressure change
203.29|78|||W_SHAER||500286|s-1|Vertical speed shear
203.30|78|||SRH||500287|J kg-1|storm relative helicity
203.33|78|||VABS||500288|s-2|Absolute vorticity advection
203.35|78|1|timeRangeIndicator=2|UH_MAX||503341|m2s-2|Maximum amplitude (positive or negative) of updraft helicity  (over given time interval)
203.36|78|1|timeRangeIndicator=2|VORW_CTMAX||503342|s-1|Maximum rotation amplitude (positive or negative)  (over given time interval and column)
203.37|78|1|timeRangeIndicator=2|W_CTMAX||503343|m s-1|Maximum updraft track (over given time interval and column)
203.55|78|3|indicatorOfTypeOfLevel=105,timeRangeIndicator=2,level=2|TMAX_2M_L||500402|C|Max 2m Temperature long periods > h
203.56|78|3|indicatorOfTypeOfLevel=105,timeRangeIndicator=2,level=2|TMIN_2M_L||500403|C|Min 2m Temperature long periods > h
203.57|78|||SUL_PROB||500478|Numeric|probability to perceive sultriness
203.58|78|||CLO||500479|Numeric|value of isolation of clothes
203.60|78|||PT1M||500473|K|perceived temperature
203.61|78|||T_SEA_C||500476|C|Water temperature in C
203.71|78|||PREC||502796|kg m-2|Precipitation
203.72|78|||RADAR_RQ||503068|kg m-2|precipitation, qualified,BRD
203.73|78|||RADAR_RS||503069|kg m-2|precipitation,BRD
203.75|78|||RADAR_RE||503070|1|precipitation phase,BRD
203.76|78|||RADAR_RH||503071|Numeric|hail flag,BRD
203.77|78|||RADAR_FS||503072|0.01 m|snow rate,BRD
203.90|78|||CL_TYP||500289|Numeric|Kombination Niederschlag-Bewoelkung-Blauthermik (cl_typ,tab)
203.91|78|1|indicatorOfTypeOfLevel=1|CCL_GND||500290|m|Hoehe der Konvektionsuntergrenze ueber Grund
203.93|78|||C_TYPE||500472|Numeric|Konvektionsart (0..4)
203.94|78|1|indicatorOfTypeOfLevel=1|CCL_NN||500291|m|Hoehe der Konvektionsuntergrenze ueber nn
203.99|78|||WW||500292|Numeric|weather interpretation (WMO)
203.100|78|||VORG||500551|s-1|geostrophische Vorticity
203.101|78|||ADVORG||500293|s-2|geostrophische Vorticityadvektion
203.103|78|||ADVOR||500294|m3 kg-1 s-1|geostrophische Schichtdickenadvektion
203.105|78|||FORCOMEGA||500552|m kg-1 s-1|Forcing rechte Seite Omegagleichung
203.107|78|||ADRTG||500295|m3 kg-1 s-1|Schichtdickenadvektion
203.109|78|||WDIV||500296|s-1|Winddivergenz
203.111|78|||QVX||500553|m2 kg-1 s-1|Q-Vektor X-Komponente (geostrophisch)
203.112|78|||QVY||500554|m2 kg-1 s-1|Q-Vektor Y-Komponente (geostrophisch)
203.113|78|||DIVGEO||500555|m kg-1 s-1|Divergenz Q (geostrophisch)
203.114|78|||QVNGEO||500556|m2 kg-1 s-1|Q-Vektor senkrecht zu d. Isothermen (geostrophisch)
203.115|78|||QVSGEO||500557|m2 kg-1 s-1|Q-Vektor parallel zu d. Isothermen (geostrophisch)
203.116|78|||DIVQNGEO||500558|m kg-1 s-1|Divergenz Qn geostrophisch
203.117|78|||DIVQSGEO||500559|m kg-1 s-1|Divergenz Qs geostrophisch
203.118|78|||FRONTO||500560|K2 m-2 s-1|Frontogenesefunktion
203.119|78|||PVP||500550|K m2 kg-1 s-1|Potentielle Vorticity (auf Druckflaechen, nicht isentrop)
203.123|78|||DIVQ||500562|m kg-1 s-1|Divergenz
203.124|78|||QVN||500297|m2 kg-1 s-1|Q-Vektor senkrecht zu den Isothermen
203.125|78|||QVS||500563|m2 kg-1 s-1|Q-Vektor parallel zu den Isothermen
203.126|78|||DIVQN||500564|m kg-1 s-1|Divergenz Qn
203.127|78|||DIVQS||500565|m kg-1 s-1|Divergenz Qs
203.128|78|||FRONTOF||500566|Km kg-1 s-1|Frontogenesis function
203.130|78|1|indicatorOfTypeOfLevel=100|IPV||500298|K m2 kg-1 s-1|Isentrope potentielle Vorticity
203.131|78|||UP||500299|m s-1|Wind X-Komponente auf isentropen Flaechen
203.132|78|||VP||500300|m s-1|Wind Y-Komponente auf isentropen Flaechen
203.133|78|1|indicatorOfTypeOfLevel=100|PTHETA||500301|hPa|Druck einer isentropen Flaeche
203.140|78|||KO||500302|K|KO index
203.146|78|||CATIX||500567|s-1|Clear Air Turbulence Index
203.154|78|||THETAE||500303|K|Aequivalentpotentielle Temperatur
203.157|78|||CEILING||500304|m|Ceiling
203.181|78|2|indicatorOfTypeOfLevel=202,level=1|PIDC_BASE_HFT||500503|hft|Icing Base (hft) - Prognose Icing Degree Composit
203.181|78|2|indicatorOfTypeOfLevel=202,level=2|PIDC_MAX_BASE_HFT||500504|hft|Icing Max Base (hft) - Prognose Icing Degree Composit
203.181|78|2|indicatorOfTypeOfLevel=202,level=3|PIDC_MAX_TOP_HFT||500505|hft|Icing Max Top (hft) - Prognose Icing Degree Composit
203.181|78|2|indicatorOfTypeOfLevel=202,level=4|PIDC_TOP_HFT||500506|hft|Icing Top (hft) - Prognose Icing Degree Composit
203.181|78|2|indicatorOfTypeOfLevel=202,level=5|PIDC_VERT_CODE||500507|Numeric|Icing Vertical Code (1=continuous,2=discontinuous) - Prognose Icing Degree Composit
203.181|78|2|indicatorOfTypeOfLevel=202,level=6|PIDC_MAX_CODE||500508|Numeric|Icing Max Code (1=light,2=moderate,3=severe) - Prognose Icing Degree Composit
203.182|78|2|indicatorOfTypeOfLevel=202,level=1|PISC_BASE_HFT||500509|hft|Icing Base (hft) - Prognose Icing Scenario Composit
203.182|78|2|indicatorOfTypeOfLevel=202,level=2|PISC_SIG_BASE_HFT||500510|hft|Icing Signifikant Base (hft) - Prognose Icing Scenario Composit
203.182|78|2|indicatorOfTypeOfLevel=202,level=3|PISC_SIG_TOP_HFT||500511|hft|Icing Signifikant Top (hft) - Prognose Icing Scenario Composit
203.182|78|2|indicatorOfTypeOfLevel=202,level=4|PISC_TOP_HFT||500512|hft|Icing Top (hft) - Prognose Icing Scenario Composit
203.182|78|2|indicatorOfTypeOfLevel=202,level=5|PISC_VERT_CODE||500513|Numeric|Icing Vertical Code (1=continuous,2=discontinuous) - Prognose Icing Scenario Composit
203.182|78|2|indicatorOfTypeOfLevel=202,level=6|PISC_SIG_CODE||500514|Numeric|Icing Signifikant Code (1=general,2=convective,3=stratiform,4=freezing) - Prognose Icing Scenario Composit
203.183|78|2|indicatorOfTypeOfLevel=202,level=1|DIDC_BASE_HFT||500515|hft|Icing Base (hft) - Diagnose Icing Degree Composit
203.183|78|2|indicatorOfTypeOfLevel=202,level=2|DIDC_MAX_BASE_HFT||500516|hft|Icing Max Base (hft) - Diagnose Icing Degree Composit
203.183|78|2|indicatorOfTypeOfLevel=202,level=3|DIDC_MAX_TOP_HFT||500517|hft|Icing Max Top (hft) - Diagnose Icing Degree Composit
203.183|78|2|indicatorOfTypeOfLevel=202,level=4|DIDC_TOP_HFT||500518|hft|Icing Top (hft) - Diagnose Icing Degree Composit
203.183|78|2|indicatorOfTypeOfLevel=202,level=5|DIDC_VERT_CODE||500519|Numeric|Icing Vertical Code (1=continuous,2=discontinuous) - Diagnose Icing Degree Composit
203.183|78|2|indicatorOfTypeOfLevel=202,level=6|DIDC_MAX_CODE||500520|Numeric|Icing Max Code (1=light,2=moderate,3=severe) - Diagnose Icing Degree Composit
203.184|78|2|indicatorOfTypeOfLevel=202,level=1|DISC_BASE_HFT||500521|hft|Icing Base (hft) - Diagnose Icing Scenario Composit
203.184|78|2|indicatorOfTypeOfLevel=202,level=2|DISC_SIG_BASE_HFT||500522|hft|Icing Signifikant Base (hft) - Diagnose Icing Scenario Composit
203.184|78|2|indicatorOfTypeOfLevel=202,level=3|DISC_SIG_TOP_HFT||500523|hft|Icing Signifikant Top (hft) - Diagnose Icing Scenario Composit
203.184|78|2|indicatorOfTypeOfLevel=202,level=4|DISC_TOP_HFT||500524|hft|Icing Top (hft) - Diagnose Icing Scenario Composit
203.184|78|2|indicatorOfTypeOfLevel=202,level=5|DISC_VERT_CODE||500525|Numeric|Icing Vertical Code (1=continuous,2=discontinuous) - Diagnose Icing Scenario Composit
203.184|78|2|indicatorOfTypeOfLevel=202,level=6|DISC_SIG_CODE||500526|Numeric|Icing Signifikant Code (1=general,2=convective,3=stratiform,4=freezing) - Diagnose Icing Scenario Composit
203.191|78|||PID_CODE||500527|Numeric|Prognose Icing Degree Code (1=light,2=moderate,3=severe)
203.192|78|||PIS_CODE||500528|Numeric|Prognose Icing Scenario Code (1=general,2=convective,3=stratiform,4=freezing)
203.193|78|||DID_CODE||500529|Numeric|Diagnose Icing Degree Code (1=light,2=moderate,3=severe)
203.194|78|||DIS_CODE||500530|Numeric|Diagnose Icing Scenario Code (1=general,2=convective,3=stratiform,4=freezing)
203.196|78|||ICE_GRD||500305|Numeric|Icing Grade (1=LGT,2=MOD,3=SEV)
203.203|78|||CLDEPTH||500306|Numeric|modified cloud depth for media
203.204|78|||CLCT_MOD||500307|Numeric|modified cloud cover for media
203.205|78|||WW_0_9|WW_0-9|500531|Numeric|current weather (symbol number: 0..9)
204.1|78|||EFA_PS|EFA-PS|500308|Pa|Monthly Mean of RMS of difference FG-AN of pressure reduced to MSL
204.2|78|||EIA_PS|EIA-PS|500309|Pa|Monthly Mean of RMS of difference IA-AN of pressure reduced to MSL
204.3|78|||EFA_U|EFA-U|500310|m s-1|Monthly Mean of RMS of difference FG-AN of u-component of wind
204.4|78|||EIA_U|EIA-U|500311|m s-1|Monthly Mean of RMS of difference IA-AN of u-component of wind
204.5|78|||EFA_V|EFA-V|500312|m s-1|Monthly Mean of RMS of difference FG-AN of v-component of wind
204.6|78|||EIA_V|EIA-V|500313|m s-1|Monthly Mean of RMS of difference IA-AN of v-component of wind
204.7|78|||EFA_FI|EFA-FI|500314|m2 s-2|Monthly Mean of RMS of difference FG-AN of geopotential
204.8|78|||EIA_FI|EIA-FI|500315|m2 s-2|Monthly Mean of RMS of difference IA-AN of geopotential
204.9|78|||EFA_RH|EFA-RH|500316|%|Monthly Mean of RMS of difference FG-AN of relative humidity
204.10|78|||EIA_RH|EIA-RH|500317|%|Monthly Mean of RMS of difference IA-AN of relative humidity
204.11|78|||EFA_T|EFA-T|500318|K|Monthly Mean of RMS of difference FG-AN of temperature
204.12|78|||EIA_T|EIA-T|500319|K|Monthly Mean of RMS of difference IA-AN of temperature
204.13|78|||EFA_OM|EFA-OM|500320|Pa s-1|Monthly Mean of RMS of difference FG-AN of vert.velocity (pressure)
204.14|78|||EIA_OM|EIA-OM|500321|Pa s-1|Monthly Mean of RMS of difference IA-AN of vert.velocity (pressure)
204.15|78|||EFA_KE|EFA-KE|500322|J kg-1|Monthly Mean of RMS of difference FG-AN of kinetic energy
204.16|78|||EIA_KE|EIA-KE|500323|J kg-1|Monthly Mean of RMS of difference IA-AN of kinetic energy
204.46|78|||RADAR_FQ||503073|0.01 m|snow rate, qualified,BRD
204.70|78|||EDP||500585|m2/3 s-1|Eddy Dissipation Rate
204.71|78|||ELD||500586|10-7 s-2|Ellrod Index
205.1|78|2|localElementNumber=1,indicatorOfTypeOfLevel=222|SYNME5_BT_CL||500324|K|Synth. Sat. brightness temperature cloudy
205.1|78|2|localElementNumber=2,indicatorOfTypeOfLevel=222|SYNME5_BT_CS||500325|K|Synth. Sat. brightness temperature clear sky
205.1|78|2|localElementNumber=3,indicatorOfTypeOfLevel=222|SYNME5_RAD_CL||500326|W m sr m-2|Synth. Sat. radiance cloudy
205.1|78|2|localElementNumber=4,indicatorOfTypeOfLevel=222|SYNME5_RAD_CS||500327|W m sr m-2|Synth. Sat. radiance clear sky
205.2|78|2|localElementNumber=1,indicatorOfTypeOfLevel=222|SYNME6_BT_CL||500328|K|Synth. Sat. brightness temperature cloudy
205.2|78|2|localElementNumber=2,indicatorOfTypeOfLevel=222|SYNME6_BT_CS||500329|K|Synth. Sat. brightness temperature clear sky
205.2|78|2|localElementNumber=3,indicatorOfTypeOfLevel=222|SYNME6_RAD_CL||500330|W m sr m-2|Synth. Sat. radiance cloudy
205.2|78|2|localElementNumber=4,indicatorOfTypeOfLevel=222|SYNME6_RAD_CS||500331|W m sr m-2|Synth. Sat. radiance clear sky
205.3|78|3|localElementNumber=1,indicatorOfTypeOfLevel=222,level=2|SYNME7_BT_CL_IR11_5|SYNME7_BT_CL_IR11.5|500332|K|Synth. Sat. brightness temperature cloudy
205.3|78|3|localElementNumber=1,indicatorOfTypeOfLevel=222,level=1|SYNME7_BT_CL_WV6_4|SYNME7_BT_CL_WV6.4|500333|K|Synth. Sat. brightness temperature cloudy
205.3|78|3|localElementNumber=2,indicatorOfTypeOfLevel=222,level=2|SYNME7_BT_CS_IR11_5|SYNME7_BT_CS_IR11.5|500334|K|Synth. Sat. brightness temperature clear sky
205.3|78|3|localElementNumber=2,indicatorOfTypeOfLevel=222,level=1|SYNME7_BT_CS_WV6_4|SYNME7_BT_CS_WV6.4|500335|K|Synth. Sat. brightness temperature clear sky
205.3|78|3|localElementNumber=3,indicatorOfTypeOfLevel=222,level=2|SYNME7_RAD_CL_IR11_5|SYNME7_RAD_CL_IR11.5|500336|W m sr m-2|Synth. Sat. radiance cloudy
205.3|78|3|localElementNumber=3,indicatorOfTypeOfLevel=222,level=1|SYNME7_RAD_CL_WV6_4|SYNME7_RAD_CL_WV6.4|500337|W m sr m-2|Synth. Sat. radiance cloudy
205.3|78|3|localElementNumber=4,indicatorOfTypeOfLevel=222,level=2|SYNME7_RAD_CS_IR11_5|SYNME7_RAD_CS_IR11.5|500338|W m sr m-2|Synth. Sat. radiance clear sky
205.3|78|3|localElementNumber=4,indicatorOfTypeOfLevel=222,level=1|SYNME7_RAD_CS_WV6_4|SYNME7_RAD_CS_WV6.4|500339|W m sr m-2|Synth. Sat. radiance clear sky
205.4|78|3|localElementNumber=1,indicatorOfTypeOfLevel=222,level=6|SYNMSG_BT_CL_IR10_8|SYNMSG_BT_CL_IR10.8|500340|K|Synth. Sat. brightness temperature cloudy
205.4|78|3|localElementNumber=1,indicatorOfTypeOfLevel=222,level=7|SYNMSG_BT_CL_IR12_1|SYNMSG_BT_CL_IR12.1|500341|K|Synth. Sat. brightness temperature cloudy
205.4|78|3|localElementNumber=1,indicatorOfTypeOfLevel=222,level=8|SYNMSG_BT_CL_IR13_4|SYNMSG_BT_CL_IR13.4|500342|K|Synth. Sat. brightness temperature cloudy
205.4|78|3|localElementNumber=1,indicatorOfTypeOfLevel=222,level=1|SYNMSG_BT_CL_IR3_9|SYNMSG_BT_CL_IR3.9|500343|K|Synth. Sat. brightness temperature cloudy
205.4|78|3|localElementNumber=1,indicatorOfTypeOfLevel=222,level=4|SYNMSG_BT_CL_IR8_7|SYNMSG_BT_CL_IR8.7|500344|K|Synth. Sat. brightness temperature cloudy
205.4|78|3|localElementNumber=1,indicatorOfTypeOfLevel=222,level=5|SYNMSG_BT_CL_IR9_7|SYNMSG_BT_CL_IR9.7|500345|K|Synth. Sat. brightness temperature cloudy
205.4|78|3|localElementNumber=1,indicatorOfTypeOfLevel=222,level=2|SYNMSG_BT_CL_WV6_2|SYNMSG_BT_CL_WV6.2|500346|K|Synth. Sat. brightness temperature cloudy
205.4|78|3|localElementNumber=1,indicatorOfTypeOfLevel=222,level=3|SYNMSG_BT_CL_WV7_3|SYNMSG_BT_CL_WV7.3|500347|K|Synth. Sat. brightness temperature cloudy
205.4|78|3|localElementNumber=2,indicatorOfTypeOfLevel=222,level=4|SYNMSG_BT_CS_IR8_7|SYNMSG_BT_CS_IR8.7|500348|K|Synth. Sat. brightness temperature clear sky
205.4|78|3|localElementNumber=2,indicatorOfTypeOfLevel=222,level=6|SYNMSG_BT_CS_IR10_8|SYNMSG_BT_CS_IR10.8|500349|K|Synth. Sat. brightness temperature clear sky
205.4|78|3|localElementNumber=2,indicatorOfTypeOfLevel=222,level=7|SYNMSG_BT_CS_IR12_1|SYNMSG_BT_CS_IR12.1|500350|K|Synth. Sat. brightness temperature clear sky
205.4|78|3|localElementNumber=2,indicatorOfTypeOfLevel=222,level=8|SYNMSG_BT_CS_IR13_4|SYNMSG_BT_CS_IR13.4|500351|K|Synth. Sat. brightness temperature clear sky
205.4|78|3|localElementNumber=2,indicatorOfTypeOfLevel=222,level=1|SYNMSG_BT_CS_IR3_9|SYNMSG_BT_CS_IR3.9|500352|K|Synth. Sat. brightness temperature clear sky
205.4|78|3|localElementNumber=2,indicatorOfTypeOfLevel=222,level=5|SYNMSG_BT_CS_IR9_7|SYNMSG_BT_CS_IR9.7|500353|K|Synth. Sat. brightness temperature clear sky
205.4|78|3|localElementNumber=2,indicatorOfTypeOfLevel=222,level=2|SYNMSG_BT_CS_WV6_2|SYNMSG_BT_CS_WV6.2|500354|K|Synth. Sat. brightness temperature clear sky
205.4|78|3|localElementNumber=2,indicatorOfTypeOfLevel=222,level=3|SYNMSG_BT_CS_WV7_3|SYNMSG_BT_CS_WV7.3|500355|K|Synth. Sat. brightness temperature clear sky
205.4|78|3|localElementNumber=3,indicatorOfTypeOfLevel=222,level=6|SYNMSG_RAD_CL_IR10_8|SYNMSG_RAD_CL_IR10.8|500356|W m sr m-2|Synth. Sat. radiance cloudy
205.4|78|3|localElementNumber=3,indicatorOfTypeOfLevel=222,level=7|SYNMSG_RAD_CL_IR12_1|SYNMSG_RAD_CL_IR12.1|500357|W m sr m-2|Synth. Sat. radiance cloudy
205.4|78|3|localElementNumber=3,indicatorOfTypeOfLevel=222,level=8|SYNMSG_RAD_CL_IR13_4|SYNMSG_RAD_CL_IR13.4|500358|W m sr m-2|Synth. Sat. radiance cloudy
205.4|78|3|localElementNumber=3,indicatorOfTypeOfLevel=222,level=1|SYNMSG_RAD_CL_IR3_9|SYNMSG_RAD_CL_IR3.9|500359|W m sr m-2|Synth. Sat. radiance cloudy
205.4|78|3|localElementNumber=3,indicatorOfTypeOfLevel=222,level=4|SYNMSG_RAD_CL_IR8_7|SYNMSG_RAD_CL_IR8.7|500360|W m sr m-2|Synth. Sat. radiance cloudy
205.4|78|3|localElementNumber=3,indicatorOfTypeOfLevel=222,level=5|SYNMSG_RAD_CL_IR9_7|SYNMSG_RAD_CL_IR9.7|500361|W m sr m-2|Synth. Sat. radiance cloudy
205.4|78|3|localElementNumber=3,indicatorOfTypeOfLevel=222,level=2|SYNMSG_RAD_CL_WV6_2|SYNMSG_RAD_CL_WV6.2|500362|W m sr m-2|Synth. Sat. radiance cloudy
205.4|78|3|localElementNumber=3,indicatorOfTypeOfLevel=222,level=3|SYNMSG_RAD_CL_WV7_3|SYNMSG_RAD_CL_WV7.3|500363|W m sr m-2|Synth. Sat. radiance cloudy
205.4|78|3|localElementNumber=4,indicatorOfTypeOfLevel=222,level=6|SYNMSG_RAD_CS_IR10_8|SYNMSG_RAD_CS_IR10.8|500364|W m sr m-2|Synth. Sat. radiance clear sky
205.4|78|3|localElementNumber=4,indicatorOfTypeOfLevel=222,level=7|SYNMSG_RAD_CS_IR12_1|SYNMSG_RAD_CS_IR12.1|500365|W m sr m-2|Synth. Sat. radiance clear sky
205.4|78|3|localElementNumber=4,indicatorOfTypeOfLevel=222,level=8|SYNMSG_RAD_CS_IR13_4|SYNMSG_RAD_CS_IR13.4|500366|W m sr m-2|Synth. Sat. radiance clear sky
205.4|78|3|localElementNumber=4,indicatorOfTypeOfLevel=222,level=1|SYNMSG_RAD_CS_IR3_9|SYNMSG_RAD_CS_IR3.9|500367|W m sr m-2|Synth. Sat. radiance clear sky
205.4|78|3|localElementNumber=4,indicatorOfTypeOfLevel=222,level=4|SYNMSG_RAD_CS_IR8_7|SYNMSG_RAD_CS_IR8.7|500368|W m sr m-2|Synth. Sat. radiance clear sky
205.4|78|3|localElementNumber=4,indicatorOfTypeOfLevel=222,level=5|SYNMSG_RAD_CS_IR9_7|SYNMSG_RAD_CS_IR9.7|500369|W m sr m-2|Synth. Sat. radiance clear sky
205.4|78|3|localElementNumber=4,indicatorOfTypeOfLevel=222,level=2|SYNMSG_RAD_CS_WV6_2|SYNMSG_RAD_CS_WV6.2|500370|W m sr m-2|Synth. Sat. radiance clear sky
205.4|78|3|localElementNumber=4,indicatorOfTypeOfLevel=222,level=3|SYNMSG_RAD_CS_WV7_3|SYNMSG_RAD_CS_WV7.3|500371|W m sr m-2|Synth. Sat. radiance clear sky
206.11|78|2|indicatorOfTypeOfLevel=105,level=2|T_2M_S||500372|K|smoothed forecast, temperature
206.15|78|3|indicatorOfTypeOfLevel=105,timeRangeIndicator=2,level=2|TMAX_2M_S||500373|K|smoothed forecast, maximum temp.
206.16|78|3|indicatorOfTypeOfLevel=105,timeRangeIndicator=2,level=2|TMIN_2M_S||500374|K|smoothed forecast, minimum temp.
206.17|78|2|indicatorOfTypeOfLevel=105,level=2|TD_2M_S||500375|K|smoothed forecast, dew point temp.
206.33|78|2|indicatorOfTypeOfLevel=105,level=10|U_10M_S||500376|m s-1|smoothed forecast, u comp. of wind
206.34|78|2|indicatorOfTypeOfLevel=105,level=10|V_10M_S||500377|m s-1|smoothed forecast, v comp. of wind
206.61|78|||TOT_PREC_S||500378|kg m-2|smoothed forecast, total precipitation (Accumulation)
206.71|78|||CLCT_S||500379|%|smoothed forecast, total cloud cover
206.73|78|1|indicatorOfTypeOfLevel=1|CLCL_S||500380|%|smoothed forecast, cloud cover low
206.74|78|1|indicatorOfTypeOfLevel=1|CLCM_S||500381|%|smoothed forecast, cloud cover medium
206.75|78|1|indicatorOfTypeOfLevel=1|CLCH_S||500382|%|smoothed forecast, cloud cover high
206.79|78|||SNOW_GSP_S||500383|kg m-2|smoothed forecast, large-scale snowfall
206.85|78|2|indicatorOfTypeOfLevel=111,level=0|T_S_S||500384|K|smoothed forecast, soil temperature
206.187|78|2|indicatorOfTypeOfLevel=105,level=10|VMAX_10M_S||500385|m s-1|smoothed forecast, wind speed (gust)
207.61|78|||TOT_PREC_C||500386|kg m-2|calibrated forecast, total precipitation  (Accumulation)
207.79|78|||SNOW_GSP_C||500387|kg m-2|calibrated forecast, large-scale snowfall
207.187|78|2|indicatorOfTypeOfLevel=105,level=10|VMAX_10M_C||500388|m s-1|calibrated forecast, wind speed (gust)
208.1|78|||W_SKRR_01||500437|kg m2|Probability of 1h total precipitation >= 10mm
208.3|78|||U_SKRRH_01||500438|kg m2|Probability of 1h total precipitation >= 25mm
208.14|78|||W_SKRR_06||500439|kg m2|Probability of 6h total precipitation >= 20mm
208.17|78|||U_SKRRH_06||500440|kg m2|Probability of 6h total precipitation >= 35mm
208.26|78|||W_DRR_12||500441|kg m2|Probability of 12h total precipitation >= 25mm
208.29|78|||U_DRRER_12||500442|kg m2|Probability of 12h total precipitation >= 40mm
208.32|78|||E_DR_12||500443|kg m2|Probability of 12h total precipitation >= 70mm
208.69|78|||W_SFL_06||500444|kg m2|Probability of 6h accumulated snow >=0.5cm
208.70|78|||W_SF_06||500445|kg m2|Probability of 6h accumulated snow >= 5cm
208.71|78|||U_SFSK_06||500446|kg m2|Probability of 6h accumulated snow >= 10cm
208.72|78|||W_SFL_12||500447|kg m2|Probability of 12h accumulated snow >=0.5cm
208.74|78|||W_SF_12||500448|kg m2|Probability of 12h accumulated snow >= 10cm
208.75|78|||U_SFSK_12||500449|kg m2|Probability of 12h accumulated snow >= 15cm
208.77|78|||E_SF_12||500450|kg m2|Probability of 12h accumulated snow >= 25cm
208.132|78|||W_WND_01||500451|m s-1|Probability of 1h maximum wind gust speed >= 14m/s
208.134|78|||W_STM_01||500452|m s-1|Probability of 1h maximum wind gust speed >= 18m/s
208.136|78|||W_STMSW_01||500453|m s-1|Probability of 1h maximum wind gust speed >= 25m/s
208.137|78|||U_ORKAR_01||500454|m s-1|Probability of 1h maximum wind gust speed >= 29m/s
208.138|78|||U_ORK_01||500455|m s-1|Probability of 1h maximum wind gust speed >= 33m/s
208.139|78|||E_ORK_01||500456|m s-1|Probability of 1h maximum wind gust speed >= 39m/s
208.191|78|||W_GLEIS_01||500457|Numeric|Probability of black ice during 1h
208.197|78|||W_GEW_01||500458|Numeric|Probability of thunderstorm during 1h
208.198|78|||W_GEWSK_01||500459|Numeric|Probability of heavy thunderstorm during 1h
208.199|78|||U_GEWSW_01||500460|Numeric|Probability of severe thunderstorm during 1h
208.212|78|||W_SVW_12||500461|Numeric|Probability of snowdrift during 12h
208.213|78|||U_SVWSK_12||500462|Numeric|Probability of strong snowdrift during 12h
208.232|78|||W_FR_01||500463|K|Probability of temperature < 0 deg C during 1h
208.236|78|||W_FRSTR_06||500464|K|Probability of temperature <= -10 deg C during 6h
210.1|78|||FX25||500600|Numeric|Prob Windboeen > 25 kn
210.1|98|||aermr01||210001|kg kg**-1|Sea Salt Aerosol (0.03 - 0.5 um) Mixing Ratio
210.2|78|||FX27||500601|Numeric|Prob Windboeen > 27 kn
210.2|98|||aermr02||210002|kg kg**-1|Sea Salt Aerosol (0.5 - 5 um) Mixing Ratio
210.3|78|||FX33||500602|Numeric|Prob Sturmboeen > 33 kn
210.3|98|||aermr03||210003|kg kg**-1|Sea Salt Aerosol (5 - 20 um) Mixing Ratio
210.4|78|||FX40||500603|Numeric|Prob Sturmboeen > 40 kn
210.4|98|||aermr04||210004|kg kg**-1|Dust Aerosol (0.03 - 0.55 um) Mixing Ratio
210.5|78|||FX47||500604|Numeric|Prob Schwere Sturmboeen > 47 kn
210.5|98|||aermr05||210005|kg kg**-1|Dust Aerosol (0.55 - 0.9 um) Mixing Ratio
210.6|78|||FX55||500605|Numeric|Prob Orkanartige Boeen > 55 kn
210.6|98|||aermr06||210006|kg kg**-1|Dust Aerosol (0.9 - 20 um) Mixing Ratio
210.7|78|||FX63||500606|Numeric|Prob Orkanboeen > 63 kn
210.7|98|||aermr07||210007|kg kg**-1|Hydrophilic Organic Matter Aerosol Mixing Ratio
210.8|78|||FX75||500607|Numeric|Prob Oberoertliche Orkanboeen > 75 kn
210.8|98|||aermr08||210008|kg kg**-1|Hydrophobic Organic Matter Aerosol Mixing Ratio
210.9|78|||SH10||500608|Numeric|Prob Starkregen > 10 mm
210.9|98|||aermr09||210009|kg kg**-1|Hydrophilic Black Carbon Aerosol Mixing Ratio
210.10|78|||SH25||500609|Numeric|Prob Heftiger Starkregen > 25 mm
210.10|98|||aermr10||210010|kg kg**-1|Hydrophobic Black Carbon Aerosol Mixing Ratio
210.11|78|||SH50||500610|Numeric|Prob Extrem Heftiger Starkregen > 50 mm
210.11|98|||aermr11||210011|kg kg**-1|Sulphate Aerosol Mixing Ratio
210.12|78|||SN00||500611|Numeric|Prob Leichter Schneefall > 0,1 mm
210.12|98|||aermr12||210012|kg kg**-1|SO2 precursor mixing ratio
210.13|78|||SN001||500612|Numeric|Prob Leichter Schneefall > 0,1 cm
210.13|98|||aermr13||210013|kg kg**-1|Volcanic ash aerosol mixing ratio
210.14|78|||SN005||500613|Numeric|Prob Leichter Schneefall > 0,5 cm
210.14|98|||aermr14||210014|kg kg**-1|Volcanic sulphate aerosol mixing ratio
210.15|78|||SN01||500614|Numeric|Prob Leichter Schneefall > 1 cm
210.15|98|||aermr15||210015|kg kg**-1|Volcanic SO2 precursor mixing ratio
210.16|78|||SN05||500615|Numeric|Prob Schneefall > 5 cm
210.16|98|||aergn01||210016|kg m**-2|Aerosol type 1 source/gain accumulated
210.17|78|||SN10||500616|Numeric|Prob Starker Schneefall > 10 cm
210.17|98|||aergn02||210017|kg m**-2|Aerosol type 2 source/gain accumulated
210.18|78|||SN25||500617|Numeric|Prob Extrem starker Schneefall > 25 cm
210.18|98|||aergn03||210018|kg m**-2|Aerosol type 3 source/gain accumulated
210.19|78|||TN00||500618|Numeric|Prob Frost
210.19|98|||aergn04||210019|kg m**-2|Aerosol type 4 source/gain accumulated
210.20|78|||TN10||500619|Numeric|Prob Strenger Frost
210.20|98|||aergn05||210020|kg m**-2|Aerosol type 5 source/gain accumulated
210.21|78|||TS||500620|Numeric|Prob Gewitter
210.21|98|||aergn06||210021|kg m**-2|Aerosol type 6 source/gain accumulated
210.22|78|||TSX||500621|Numeric|Prob Starkes Gewitter
210.22|98|||aergn07||210022|kg m**-2|Aerosol type 7 source/gain accumulated
210.23|78|||TSXX||500622|Numeric|Prob Schweres Gewitter
210.23|98|||aergn08||210023|kg m**-2|Aerosol type 8 source/gain accumulated
210.24|78|||RA25||500623|Numeric|Prob Dauerregen
210.24|98|||aergn09||210024|kg m**-2|Aerosol type 9 source/gain accumulated
210.25|78|||RA40||500624|Numeric|Prob Ergiebiger Dauerregen
210.25|98|||aergn10||210025|kg m**-2|Aerosol type 10 source/gain accumulated
210.26|78|||RA70||500625|Numeric|Prob Extrem ergiebiger Dauerregen
210.26|98|||aergn11||210026|kg m**-2|Aerosol type 11 source/gain accumulated
210.27|78|||BLSN6||500626|Numeric|Prob Schneeverwehung
210.27|98|||aergn12||210027|kg m**-2|Aerosol type 12 source/gain accumulated
210.28|78|||BLSN8||500627|Numeric|Prob Starke Schneeverwehung
210.28|98|||aerpr03||210028|kg kg**-1|SO4 aerosol precursor mass mixing ratio
210.29|78|||FZ||500628|Numeric|Prob Glaette
210.29|98|||aerwv01||210029|kg kg**-1|Water vapour mixing ratio for hydrophilic aerosols in mode 1
210.30|78|||FZRA||500629|Numeric|Prob oertlich Glatteis
210.30|98|||aerwv02||210030|kg kg**-1|Water vapour mixing ratio for hydrophilic aerosols in mode 2
210.31|78|||FZRAX||500630|Numeric|Prob Glatteis
210.31|98|||aerls01||210031|kg m**-2|Aerosol type 1 sink/loss accumulated
210.32|78|||FG||500631|Numeric|Prob Nebel (ueberoertl. Sichtweite < 150 m)
210.32|98|||aerls02||210032|kg m**-2|Aerosol type 2 sink/loss accumulated
210.33|78|||TAU||500632|Numeric|Prob Tauwetter
210.33|98|||aerls03||210033|kg m**-2|Aerosol type 3 sink/loss accumulated
210.34|78|||TAUX||500633|Numeric|Prob Starkes Tauwetter
210.34|98|||aerls04||210034|kg m**-2|Aerosol type 4 sink/loss accumulated
210.35|98|||aerls05||210035|kg m**-2|Aerosol type 5 sink/loss accumulated
210.36|98|||aerls06||210036|kg m**-2|Aerosol type 6 sink/loss accumulated
210.37|98|||aerls07||210037|kg m**-2|Aerosol type 7 sink/loss accumulated
210.38|98|||aerls08||210038|kg m**-2|Aerosol type 8 sink/loss accumulated
210.39|98|||aerls09||210039|kg m**-2|Aerosol type 9 sink/loss accumulated
210.40|98|||aerls10||210040|kg m**-2|Aerosol type 10 sink/loss accumulated
210.41|98|||aerls11||210041|kg m**-2|Aerosol type 11 sink/loss accumulated
210.42|98|||aerls12||210042|kg m**-2|Aerosol type 12 sink/loss accumulated
210.43|98|||emdms||210043|kg m**-2 s**-1|DMS surface emission
210.44|98|||aerwv03||210044|kg kg**-1|Water vapour mixing ratio for hydrophilic aerosols in mode 3
210.45|98|||aerwv04||210045|kg kg**-1|Water vapour mixing ratio for hydrophilic aerosols in mode 4
210.46|98|||aerpr||210046|kg kg**-1|Aerosol precursor mixing ratio
210.47|98|||aersm||210047|kg kg**-1|Aerosol small mode mixing ratio
210.48|98|||aerlg||210048|kg kg**-1|Aerosol large mode mixing ratio
210.49|98|||aodpr||210049|dimensionless|Aerosol precursor optical depth
210.50|98|||aodsm||210050|dimensionless|Aerosol small mode optical depth
210.51|98|||aodlg||210051|dimensionless|Aerosol large mode optical depth
210.52|98|||aerdep||210052|kg s**2 m**-5|Dust emission potential
210.53|98|||aerlts||210053|m s**-1|Lifting threshold speed
210.54|98|||aerscc||210054|%|Soil clay content
210.55|98|||p55_210|~|210055|~|Experimental product
210.56|98|||p56_210|~|210056|~|Experimental product
210.57|98|||ocnuc||210057|kg kg**-1|Mixing ration of organic carbon aerosol, nucleation mode
210.58|98|||monot||210058|kg kg**-1|Monoterpene precursor mixing ratio
210.59|98|||soapr||210059|kg kg**-1|Secondary organic precursor mixing ratio
210.60|98|||injh||210060|m|Injection height (from IS4FIRES)
210.61|98|||co2||210061|kg kg**-1|Carbon Dioxide|mass_fraction_of_carbon_dioxide_in_air
210.62|98|||ch4||210062|kg kg**-1|Methane|mass_fraction_of_methane_in_air
210.63|98|||n2o||210063|kg kg**-1|Nitrous oxide|mass_fraction_of_nitrous_oxide_in_air
210.64|98|||tcco2||210064|ppm|CO2 column-mean molar fraction
210.65|98|||tcch4||210065|ppb|CH4 column-mean molar fraction
210.66|98|||tcn2o||210066|kg m**-2|Total column Nitrous oxide|atmosphere_mass_content_of_nitrous_oxide
210.67|98|||co2of||210067|kg m**-2 s**-1|Ocean flux of Carbon Dioxide
210.68|98|||co2nbf||210068|kg m**-2 s**-1|Natural biosphere flux of Carbon Dioxide
210.69|98|||co2apf||210069|kg m**-2 s**-1|Anthropogenic emissions of Carbon Dioxide
210.70|98|||ch4f||210070|kg m**-2 s**-1|Methane Surface Fluxes
210.71|98|||kch4||210071|s**-1|Methane loss rate due to radical hydroxyl (OH)
210.72|98|||pm1||210072|kg m**-3|Particulate matter d <= 1 um|mass_concentration_of_pm1_ambient_aerosol_particles_in_air
210.73|98|||pm2p5||210073|kg m**-3|Particulate matter d <= 2.5 um|mass_concentration_of_pm2p5_ambient_aerosol_particles_in_air
210.74|98|||pm10||210074|kg m**-3|Particulate matter d <= 10 um|mass_concentration_of_pm10_ambient_aerosol_particles_in_air
210.79|98|||vafire||210079|deg|Wildfire viewing angle of observation
210.80|98|||co2fire||210080|kg m**-2 s**-1|Wildfire flux of Carbon Dioxide
210.81|98|||cofire||210081|kg m**-2 s**-1|Wildfire flux of Carbon Monoxide
210.82|98|||ch4fire||210082|kg m**-2 s**-1|Wildfire flux of Methane
210.83|98|||nmhcfire||210083|kg m**-2 s**-1|Wildfire flux of Non-Methane Hydro-Carbons
210.84|98|||h2fire||210084|kg m**-2 s**-1|Wildfire flux of Hydrogen
210.85|98|||noxfire||210085|kg m**-2 s**-1|Wildfire flux of Nitrogen Oxides NOx
210.86|98|||n2ofire||210086|kg m**-2 s**-1|Wildfire flux of Nitrous Oxide
210.87|98|||pm2p5fire||210087|kg m**-2 s**-1|Wildfire flux of Particulate Matter PM2.5
210.88|98|||tpmfire||210088|kg m**-2 s**-1|Wildfire flux of Total Particulate Matter
210.89|98|||tcfire||210089|kg m**-2 s**-1|Wildfire flux of Total Carbon in Aerosols
210.90|98|||ocfire||210090|kg m**-2 s**-1|Wildfire flux of Organic Carbon
210.91|98|||bcfire||210091|kg m**-2 s**-1|Wildfire flux of Black Carbon
210.92|98|||cfire||210092|kg m**-2 s**-1|Wildfire overall flux of burnt Carbon
210.93|98|||c4ffire||210093|dimensionless|Wildfire fraction of C4 plants
210.94|98|||vegfire||210094|dimensionless|Wildfire vegetation map index
210.95|98|||ccfire||210095|dimensionless|Wildfire Combustion Completeness
210.96|98|||flfire||210096|kg m**-2|Wildfire Fuel Load: Carbon per unit area
210.97|98|||offire||210097|dimensionless|Wildfire fraction of area observed
210.98|98|||nofrp||210098|~|Number of positive FRP pixels per grid cell
210.99|98|||frpfire||210099|W m**-2|Wildfire radiative power
210.100|98|||crfire||210100|kg m**-2 s**-1|Wildfire combustion rate
210.101|98|||maxfrpfire||210101|W|Wildfire radiative power maximum
210.102|98|||so2fire||210102|kg m**-2 s**-1|Wildfire flux of Sulfur Dioxide
210.103|98|||ch3ohfire||210103|kg m**-2 s**-1|Wildfire Flux of Methanol (CH3OH)
210.104|98|||c2h5ohfire||210104|kg m**-2 s**-1|Wildfire Flux of Ethanol (C2H5OH)
210.105|98|||c3h8fire||210105|kg m**-2 s**-1|Wildfire Flux of Propane (C3H8)
210.106|98|||c2h4fire||210106|kg m**-2 s**-1|Wildfire Flux of Ethene (C2H4)
210.107|98|||c3h6fire||210107|kg m**-2 s**-1|Wildfire Flux of Propene (C3H6)
210.108|98|||c5h8fire||210108|kg m**-2 s**-1|Wildfire Flux of Isoprene (C5H8)
210.109|98|||terpenesfire||210109|kg m**-2 s**-1|Wildfire Flux of Terpenes (C5H8)n
210.110|98|||toluenefire||210110|kg m**-2 s**-1|Wildfire Flux of Toluene_lump (C7H8+ C6H6 + C8H10)
210.111|98|||hialkenesfire||210111|kg m**-2 s**-1|Wildfire Flux of Higher Alkenes (CnH2n, C>=4)
210.112|98|||hialkanesfire||210112|kg m**-2 s**-1|Wildfire Flux of Higher Alkanes (CnH2n+2, C>=4)
210.113|98|||ch2ofire||210113|kg m**-2 s**-1|Wildfire Flux of Formaldehyde (CH2O)
210.114|98|||c2h4ofire||210114|kg m**-2 s**-1|Wildfire Flux of Acetaldehyde (C2H4O)
210.115|98|||c3h6ofire||210115|kg m**-2 s**-1|Wildfire Flux of Acetone (C3H6O)
210.116|98|||nh3fire||210116|kg m**-2 s**-1|Wildfire Flux of Ammonia (NH3)
210.117|98|||c2h6sfire||210117|kg m**-2 s**-1|Wildfire Flux of Dimethyl Sulfide (DMS) (C2H6S)
210.118|98|||c2h6fire||210118|kg m**-2 s**-1|Wildfire Flux of Ethane (C2H6)
210.119|98|||mami||210119|m|Mean height of maximum injection
210.120|98|||apt||210120|m|Plume top height above surface
210.121|98|||no2||210121|kg kg**-1|Nitrogen dioxide mass mixing ratio|mass_fraction_of_nitrogen_dioxide_in_air
210.122|98|||so2||210122|kg kg**-1|Sulphur dioxide mass mixing ratio|mass_fraction_of_sulfur_dioxide_in_air
210.123|98|||co||210123|kg kg**-1|Carbon monoxide mass mixing ratio|mass_fraction_of_carbon_monoxide_in_air
210.124|98|||hcho||210124|kg kg**-1|Formaldehyde|mass_fraction_of_formaldehyde_in_air
210.125|98|||tcno2||210125|kg m**-2|Total column Nitrogen dioxide|atmosphere_mass_content_of_nitrogen_dioxide
210.126|98|||tcso2||210126|kg m**-2|Total column Sulphur dioxide|atmosphere_mass_content_of_sulfur_dioxide
210.127|98|||tcco||210127|kg m**-2|Total column Carbon monoxide|atmosphere_mass_content_of_carbon_monoxide
210.128|98|||tchcho||210128|kg m**-2|Total column Formaldehyde|atmosphere_mass_content_of_formaldehyde
210.129|98|||nox||210129|kg kg**-1|Nitrogen Oxides
210.130|98|||tcnox||210130|kg m**-2|Total Column Nitrogen Oxides
210.131|98|||grg1||210131|kg kg**-1|Reactive tracer 1 mass mixing ratio
210.132|98|||tcgrg1||210132|kg m**-2|Total column GRG tracer 1
210.133|98|||grg2||210133|kg kg**-1|Reactive tracer 2 mass mixing ratio
210.134|98|||tcgrg2||210134|kg m**-2|Total column GRG tracer 2
210.135|98|||grg3||210135|kg kg**-1|Reactive tracer 3 mass mixing ratio
210.136|98|||tcgrg3||210136|kg m**-2|Total column GRG tracer 3
210.137|98|||grg4||210137|kg kg**-1|Reactive tracer 4 mass mixing ratio
210.138|98|||tcgrg4||210138|kg m**-2|Total column GRG tracer 4
210.139|98|||grg5||210139|kg kg**-1|Reactive tracer 5 mass mixing ratio
210.140|98|||tcgrg5||210140|kg m**-2|Total column GRG tracer 5
210.141|98|||grg6||210141|kg kg**-1|Reactive tracer 6 mass mixing ratio
210.142|98|||tcgrg6||210142|kg m**-2|Total column GRG tracer 6
210.143|98|||grg7||210143|kg kg**-1|Reactive tracer 7 mass mixing ratio
210.144|98|||tcgrg7||210144|kg m**-2|Total column GRG tracer 7
210.145|98|||grg8||210145|kg kg**-1|Reactive tracer 8 mass mixing ratio
210.146|98|||tcgrg8||210146|kg m**-2|Total column GRG tracer 8
210.147|98|||grg9||210147|kg kg**-1|Reactive tracer 9 mass mixing ratio
210.148|98|||tcgrg9||210148|kg m**-2|Total column GRG tracer 9
210.149|98|||grg10||210149|kg kg**-1|Reactive tracer 10 mass mixing ratio
210.150|98|||tcgrg10||210150|kg m**-2|Total column GRG tracer 10
210.151|98|||sfnox||210151|kg m**-2 s**-1|Surface flux Nitrogen oxides
210.152|98|||sfno2||210152|kg m**-2 s**-1|Surface flux Nitrogen dioxide
210.153|98|||sfso2||210153|kg m**-2 s**-1|Surface flux Sulphur dioxide
210.154|98|||sfco2||210154|kg m**-2 s**-1|Surface flux Carbon monoxide
210.155|98|||sfhcho||210155|kg m**-2 s**-1|Surface flux Formaldehyde
210.156|98|||sfgo3||210156|kg m**-2 s**-1|Surface flux GEMS Ozone
210.157|98|||sfgr1||210157|kg m**-2 s**-1|Surface flux reactive tracer 1
210.158|98|||sfgr2||210158|kg m**-2 s**-1|Surface flux reactive tracer 2
210.159|98|||sfgr3||210159|kg m**-2 s**-1|Surface flux reactive tracer 3
210.160|98|||sfgr4||210160|kg m**-2 s**-1|Surface flux reactive tracer 4
210.161|98|||sfgr5||210161|kg m**-2 s**-1|Surface flux reactive tracer 5
210.162|98|||sfgr6||210162|kg m**-2 s**-1|Surface flux reactive tracer 6
210.163|98|||sfgr7||210163|kg m**-2 s**-1|Surface flux reactive tracer 7
210.164|98|||sfgr8||210164|kg m**-2 s**-1|Surface flux reactive tracer 8
210.165|98|||sfgr9||210165|kg m**-2 s**-1|Surface flux reactive tracer 9
210.166|98|||sfgr10||210166|kg m**-2 s**-1|Surface flux reactive tracer 10
210.181|98|||ra||210181|kg kg**-1|Radon|mass_fraction_of_radon_in_air
210.182|98|||sf6||210182|kg kg**-1|Sulphur Hexafluoride
210.183|98|||tcra||210183|kg m**-2|Total column Radon|atmosphere_mass_content_of_radon
210.184|98|||tcsf6||210184|kg m**-2|Total column Sulphur Hexafluoride
210.185|98|||sf6apf||210185|kg m**-2 s**-1|Anthropogenic Emissions of Sulphur Hexafluoride
210.186|98|||aluvpi||210186|(0 - 1)|UV visible albedo for direct radiation, isotropic component
210.187|98|||aluvpv||210187|(0 - 1)|UV visible albedo for direct radiation, volumetric component
210.188|98|||aluvpg||210188|(0 - 1)|UV visible albedo for direct radiation, geometric component
210.189|98|||alnipi||210189|(0 - 1)|Near IR albedo for direct radiation, isotropic component
210.190|98|||alnipv||210190|(0 - 1)|Near IR albedo for direct radiation, volumetric component
210.191|98|||alnipg||210191|(0 - 1)|Near IR albedo for direct radiation, geometric component
210.192|98|||aluvdi||210192|(0 - 1)|UV visible albedo for diffuse radiation, isotropic component
210.193|98|||aluvdv||210193|(0 - 1)|UV visible albedo for diffuse radiation, volumetric component
210.194|98|||aluvdg||210194|(0 - 1)|UV visible albedo for diffuse radiation, geometric component
210.195|98|||alnidi||210195|(0 - 1)|Near IR albedo for diffuse radiation, isotropic component
210.196|98|||alnidv||210196|(0 - 1)|Near IR albedo for diffuse radiation, volumetric component
210.197|98|||alnidg||210197|(0 - 1)|Near IR albedo for diffuse radiation, geometric component
210.203|98|||go3||210203|kg kg**-1|Ozone mass mixing ratio (full chemistry scheme)|mass_fraction_of_ozone_in_air
210.206|98|||gtco3||210206|kg m**-2|GEMS Total column ozone|atmosphere_mass_content_of_ozone
210.207|98|||aod550||210207|~|Total Aerosol Optical Depth at 550nm
210.208|98|||ssaod550||210208|~|Sea Salt Aerosol Optical Depth at 550nm
210.209|98|||duaod550||210209|~|Dust Aerosol Optical Depth at 550nm
210.210|98|||omaod550||210210|~|Organic Matter Aerosol Optical Depth at 550nm
210.211|98|||bcaod550||210211|~|Black Carbon Aerosol Optical Depth at 550nm
210.212|98|||suaod550||210212|~|Sulphate Aerosol Optical Depth at 550nm
210.213|98|||aod469||210213|~|Total Aerosol Optical Depth at 469nm
210.214|98|||aod670||210214|~|Total Aerosol Optical Depth at 670nm
210.215|98|||aod865||210215|~|Total Aerosol Optical Depth at 865nm
210.216|98|||aod1240||210216|~|Total Aerosol Optical Depth at 1240nm
210.217|98|||aod340||210217|~|Total aerosol optical depth at 340 nm
210.218|98|||aod355||210218|~|Total aerosol optical depth at 355 nm
210.219|98|||aod380||210219|~|Total aerosol optical depth at 380 nm
210.220|98|||aod400||210220|~|Total aerosol optical depth at 400 nm
210.221|98|||aod440||210221|~|Total aerosol optical depth at 440 nm
210.222|98|||aod500||210222|~|Total aerosol optical depth at 500 nm
210.223|98|||aod532||210223|~|Total aerosol optical depth at 532 nm
210.224|98|||aod645||210224|~|Total aerosol optical depth at 645 nm
210.225|98|||aod800||210225|~|Total aerosol optical depth at 800 nm
210.226|98|||aod858||210226|~|Total aerosol optical depth at 858 nm
210.227|98|||aod1020||210227|~|Total aerosol optical depth at 1020 nm
210.228|98|||aod1064||210228|~|Total aerosol optical depth at 1064 nm
210.229|98|||aod1640||210229|~|Total aerosol optical depth at 1640 nm
210.230|98|||aod2130||210230|~|Total aerosol optical depth at 2130 nm
210.231|98|||c7h8fire||210231|kg m**-2 s**-1|Wildfire Flux of Toluene (C7H8)
210.232|98|||c6h6fire||210232|kg m**-2 s**-1|Wildfire Flux of Benzene (C6H6)
210.233|98|||c8h10fire||210233|kg m**-2 s**-1|Wildfire Flux of Xylene (C8H10)
210.234|98|||c4h8fire||210234|kg m**-2 s**-1|Wildfire Flux of Butenes (C4H8)
210.235|98|||c5h10fire||210235|kg m**-2 s**-1|Wildfire Flux of Pentenes (C5H10)
210.236|98|||c6h12fire||210236|kg m**-2 s**-1|Wildfire Flux of Hexene (C6H12)
210.237|98|||c8h16fire||210237|kg m**-2 s**-1|Wildfire Flux of Octene (C8H16)
210.238|98|||c4h10fire||210238|kg m**-2 s**-1|Wildfire Flux of Butanes (C4H10)
210.239|98|||c5h12fire||210239|kg m**-2 s**-1|Wildfire Flux of Pentanes (C5H12)
210.240|98|||c6h14fire||210240|kg m**-2 s**-1|Wildfire Flux of Hexanes (C6H14)
210.241|98|||c7h16fire||210241|kg m**-2 s**-1|Wildfire Flux of Heptane (C7H16)
210.242|98|||apb||210242|m|Plume bottom height above surface
210.243|98|||vsuaod550||210243|~|Volcanic sulphate aerosol optical depth at 550 nm
210.244|98|||vashaod550||210244|~|Volcanic ash optical depth at 550 nm
210.245|98|||taedec550||210245|m**-1|Profile of total aerosol dry extinction coefficient
210.246|98|||taedab550||210246|m**-1|Profile of total aerosol dry absorption coefficient
210.247|98|||aermr16||210247|kg kg**-1|Nitrate fine mode aerosol mass mixing ratio
210.248|98|||aermr17||210248|kg kg**-1|Nitrate coarse mode aerosol mass mixing ratio
210.249|98|||aermr18||210249|kg kg**-1|Ammonium aerosol mass mixing ratio
210.250|98|||niaod550||210250|dimensionless|Nitrate aerosol optical depth at 550 nm
210.251|98|||amaod550||210251|dimensionless|Ammonium aerosol optical depth at 550 nm
211.1|98|||aermr01diff||211001|kg kg**-1|Sea Salt Aerosol (0.03 - 0.5 um) Mixing Ratio
211.2|98|||aermr02diff||211002|kg kg**-1|Sea Salt Aerosol (0.5 - 5 um) Mixing Ratio
211.3|98|||aermr03diff||211003|kg kg**-1|Sea Salt Aerosol (5 - 20 um) Mixing Ratio
211.4|98|||aermr04diff||211004|kg kg**-1|Dust Aerosol (0.03 - 0.55 um) Mixing Ratio
211.5|98|||aermr05diff||211005|kg kg**-1|Dust Aerosol (0.55 - 0.9 um) Mixing Ratio
211.6|98|||aermr06diff||211006|kg kg**-1|Dust Aerosol (0.9 - 20 um) Mixing Ratio
211.7|98|||aermr07diff||211007|kg kg**-1|Hydrophilic Organic Matter Aerosol Mixing Ratio
211.8|98|||aermr08diff||211008|kg kg**-1|Hydrophobic Organic Matter Aerosol Mixing Ratio
211.9|98|||aermr09diff||211009|kg kg**-1|Hydrophilic Black Carbon Aerosol Mixing Ratio
211.10|98|||aermr10diff||211010|kg kg**-1|Hydrophobic Black Carbon Aerosol Mixing Ratio
211.11|98|||aermr11diff||211011|kg kg**-1|Sulphate Aerosol Mixing Ratio
211.12|98|||aermr12diff||211012|kg kg**-1|Aerosol type 12 mixing ratio
211.13|98|||aermr13diff||211013|kg kg**-1|Aerosol type 13 mass mixing ratio
211.14|98|||aermr14diff||211014|kg kg**-1|Aerosol type 14 mass mixing ratio
211.15|98|||aermr15diff||211015|kg kg**-1|Aerosol type 15 mass mixing ratio
211.16|98|||aergn01diff||211016|kg m**-2|Aerosol type 1 source/gain accumulated
211.17|98|||aergn02diff||211017|kg m**-2|Aerosol type 2 source/gain accumulated
211.18|98|||aergn03diff||211018|kg m**-2|Aerosol type 3 source/gain accumulated
211.19|98|||aergn04diff||211019|kg m**-2|Aerosol type 4 source/gain accumulated
211.20|98|||aergn05diff||211020|kg m**-2|Aerosol type 5 source/gain accumulated
211.21|98|||aergn06diff||211021|kg m**-2|Aerosol type 6 source/gain accumulated
211.22|98|||aergn07diff||211022|kg m**-2|Aerosol type 7 source/gain accumulated
211.23|98|||aergn08diff||211023|kg m**-2|Aerosol type 8 source/gain accumulated
211.24|98|||aergn09diff||211024|kg m**-2|Aerosol type 9 source/gain accumulated
211.25|98|||aergn10diff||211025|kg m**-2|Aerosol type 10 source/gain accumulated
211.26|98|||aergn11diff||211026|kg m**-2|Aerosol type 11 source/gain accumulated
211.27|98|||aergn12diff||211027|kg m**-2|Aerosol type 12 source/gain accumulated
211.28|98|||aerpr03diff||211028|kg kg**-1|SO4 aerosol precursor mass mixing ratio
211.29|98|||aerwv01diff||211029|kg kg**-1|Water vapour mixing ratio for hydrophilic aerosols in mode 1
211.30|98|||aerwv02diff||211030|kg kg**-1|Water vapour mixing ratio for hydrophilic aerosols in mode 2
211.31|98|||aerls01diff||211031|kg m**-2|Aerosol type 1 sink/loss accumulated
211.32|98|||aerls02diff||211032|kg m**-2|Aerosol type 2 sink/loss accumulated
211.33|98|||aerls03diff||211033|kg m**-2|Aerosol type 3 sink/loss accumulated
211.34|98|||aerls04diff||211034|kg m**-2|Aerosol type 4 sink/loss accumulated
211.35|98|||aerls05diff||211035|kg m**-2|Aerosol type 5 sink/loss accumulated
211.36|98|||aerls06diff||211036|kg m**-2|Aerosol type 6 sink/loss accumulated
211.37|98|||aerls07diff||211037|kg m**-2|Aerosol type 7 sink/loss accumulated
211.38|98|||aerls08diff||211038|kg m**-2|Aerosol type 8 sink/loss accumulated
211.39|98|||aerls09diff||211039|kg m**-2|Aerosol type 9 sink/loss accumulated
211.40|98|||aerls10diff||211040|kg m**-2|Aerosol type 10 sink/loss accumulated
211.41|98|||aerls11diff||211041|kg m**-2|Aerosol type 11 sink/loss accumulated
211.42|98|||aerls12diff||211042|kg m**-2|Aerosol type 12 sink/loss accumulated
211.43|98|||emdmsdiff||211043|kg m**-2 s**-1|DMS surface emission
211.44|98|||aerwv03diff||211044|kg kg**-1|Water vapour mixing ratio for hydrophilic aerosols in mode 3
211.45|98|||aerwv04diff||211045|kg kg**-1|Water vapour mixing ratio for hydrophilic aerosols in mode 4
211.46|98|||aerprdiff||211046|kg kg**-1|Aerosol precursor mixing ratio
211.47|98|||aersmdiff||211047|kg kg**-1|Aerosol small mode mixing ratio
211.48|98|||aerlgdiff||211048|kg kg**-1|Aerosol large mode mixing ratio
211.49|98|||aodprdiff||211049|dimensionless|Aerosol precursor optical depth
211.50|98|||aodsmdiff||211050|dimensionless|Aerosol small mode optical depth
211.51|98|||aodlgdiff||211051|dimensionless|Aerosol large mode optical depth
211.52|98|||aerdepdiff||211052|kg s**2 m**-5|Dust emission potential
211.53|98|||aerltsdiff||211053|m s**-1|Lifting threshold speed
211.54|98|||aersccdiff||211054|%|Soil clay content
211.55|98|||p55_211|~|211055|~|Experimental product
211.56|98|||p56_211|~|211056|~|Experimental product
211.61|98|||co2diff||211061|kg kg**-1|Carbon Dioxide
211.62|98|||ch4diff||211062|kg kg**-1|Methane
211.63|98|||n2odiff||211063|kg kg**-1|Nitrous oxide
211.64|98|||tcco2diff||211064|kg m**-2|Total column Carbon Dioxide
211.65|98|||tcch4diff||211065|kg m**-2|Total column Methane
211.66|98|||tcn2odiff||211066|kg m**-2|Total column Nitrous oxide
211.67|98|||co2ofdiff||211067|kg m**-2 s**-1|Ocean flux of Carbon Dioxide
211.68|98|||co2nbfdiff||211068|kg m**-2 s**-1|Natural biosphere flux of Carbon Dioxide
211.69|98|||co2apfdiff||211069|kg m**-2 s**-1|Anthropogenic emissions of Carbon Dioxide
211.70|98|||ch4fdiff||211070|kg m**-2 s**-1|Methane Surface Fluxes
211.71|98|||kch4diff||211071|s**-1|Methane loss rate due to radical hydroxyl (OH)
211.80|98|||co2firediff||211080|kg m**-2 s**-1|Wildfire flux of Carbon Dioxide
211.81|98|||cofirediff||211081|kg m**-2 s**-1|Wildfire flux of Carbon Monoxide
211.82|98|||ch4firediff||211082|kg m**-2 s**-1|Wildfire flux of Methane
211.83|98|||nmhcfirediff||211083|kg m**-2 s**-1|Wildfire flux of Non-Methane Hydro-Carbons
211.84|98|||h2firediff||211084|kg m**-2 s**-1|Wildfire flux of Hydrogen
211.85|98|||noxfirediff||211085|kg m**-2 s**-1|Wildfire flux of Nitrogen Oxides NOx
211.86|98|||n2ofirediff||211086|kg m**-2 s**-1|Wildfire flux of Nitrous Oxide
211.87|98|||pm2p5firediff||211087|kg m**-2 s**-1|Wildfire flux of Particulate Matter PM2.5
211.88|98|||tpmfirediff||211088|kg m**-2 s**-1|Wildfire flux of Total Particulate Matter
211.89|98|||tcfirediff||211089|kg m**-2 s**-1|Wildfire flux of Total Carbon in Aerosols
211.90|98|||ocfirediff||211090|kg m**-2 s**-1|Wildfire flux of Organic Carbon
211.91|98|||bcfirediff||211091|kg m**-2 s**-1|Wildfire flux of Black Carbon
211.92|98|||cfirediff||211092|kg m**-2 s**-1|Wildfire overall flux of burnt Carbon
211.93|98|||c4ffirediff||211093|dimensionless|Wildfire fraction of C4 plants
211.94|98|||vegfirediff||211094|dimensionless|Wildfire vegetation map index
211.95|98|||ccfirediff||211095|dimensionless|Wildfire Combustion Completeness
211.96|98|||flfirediff||211096|kg m**-2|Wildfire Fuel Load: Carbon per unit area
211.97|98|||offirediff||211097|dimensionless|Wildfire fraction of area observed
211.98|98|||oafirediff||211098|m**2|Wildfire observed area
211.99|98|||frpfirediff||211099|W m**-2|Wildfire radiative power
211.100|98|||crfirediff||211100|kg m**-2 s**-1|Wildfire combustion rate
211.101|98|||maxfrpfirediff||211101|W|Wildfire radiative power maximum
211.102|98|||so2firediff||211102|kg m**-2 s**-1|Wildfire flux of Sulfur Dioxide
211.103|98|||ch3ohfirediff||211103|kg m**-2 s**-1|Wildfire Flux of Methanol (CH3OH)
211.104|98|||c2h5ohfirediff||211104|kg m**-2 s**-1|Wildfire Flux of Ethanol (C2H5OH)
211.105|98|||c3h8firediff||211105|kg m**-2 s**-1|Wildfire Flux of Propane (C3H8)
211.106|98|||c2h4firediff||211106|kg m**-2 s**-1|Wildfire Flux of Ethene (C2H4)
211.107|98|||c3h6firediff||211107|kg m**-2 s**-1|Wildfire Flux of Propene (C3H6)
211.108|98|||c5h8firediff||211108|kg m**-2 s**-1|Wildfire Flux of Isoprene (C5H8)
211.109|98|||terpenesfirediff||211109|kg m**-2 s**-1|Wildfire Flux of Terpenes (C5H8)n
211.110|98|||toluenefirediff||211110|kg m**-2 s**-1|Wildfire Flux of Toluene_lump (C7H8+ C6H6 + C8H10)
211.111|98|||hialkenesfirediff||211111|kg m**-2 s**-1|Wildfire Flux of Higher Alkenes (CnH2n, C>=4)
211.112|98|||hialkanesfirediff||211112|kg m**-2 s**-1|Wildfire Flux of Higher Alkanes (CnH2n+2, C>=4)
211.113|98|||ch2ofirediff||211113|kg m**-2 s**-1|Wildfire Flux of Formaldehyde (CH2O)
211.114|98|||c2h4ofirediff||211114|kg m**-2 s**-1|Wildfire Flux of Acetaldehyde (C2H4O)
211.115|98|||c3h6ofirediff||211115|kg m**-2 s**-1|Wildfire Flux of Acetone (C3H6O)
211.116|98|||nh3firediff||211116|kg m**-2 s**-1|Wildfire Flux of Ammonia (NH3)
211.117|98|||c2h6sfirediff||211117|kg m**-2 s**-1|Wildfire Flux of Dimethyl Sulfide (DMS) (C2H6S)
211.118|98|||c2h6firediff||211118|kg m**-2 s**-1|Wildfire Flux of Ethane (C2H6)
211.119|98|||alediff||211119|m|Altitude of emitter
211.120|98|||aptdiff||211120|m|Altitude of plume top
211.121|98|||no2diff||211121|kg kg**-1|Nitrogen dioxide mass mixing ratio difference
211.122|98|||so2diff||211122|kg kg**-1|Sulphur dioxide mass mixing ratio difference
211.123|98|||codiff||211123|kg kg**-1|Carbon monoxide mass mixing ratio difference
211.124|98|||hchodiff||211124|kg kg**-1|Formaldehyde
211.125|98|||tcno2diff||211125|kg m**-2|Total column Nitrogen dioxide
211.126|98|||tcso2diff||211126|kg m**-2|Total column Sulphur dioxide
211.127|98|||tccodiff||211127|kg m**-2|Total column Carbon monoxide
211.128|98|||tchchodiff||211128|kg m**-2|Total column Formaldehyde
211.129|98|||noxdiff||211129|kg kg**-1|Nitrogen Oxides
211.130|98|||tcnoxdiff||211130|kg m**-2|Total Column Nitrogen Oxides
211.131|98|||grg1diff||211131|kg kg**-1|Reactive tracer 1 mass mixing ratio
211.132|98|||tcgrg1diff||211132|kg m**-2|Total column GRG tracer 1
211.133|98|||grg2diff||211133|kg kg**-1|Reactive tracer 2 mass mixing ratio
211.134|98|||tcgrg2diff||211134|kg m**-2|Total column GRG tracer 2
211.135|98|||grg3diff||211135|kg kg**-1|Reactive tracer 3 mass mixing ratio
211.136|98|||tcgrg3diff||211136|kg m**-2|Total column GRG tracer 3
211.137|98|||grg4diff||211137|kg kg**-1|Reactive tracer 4 mass mixing ratio
211.138|98|||tcgrg4diff||211138|kg m**-2|Total column GRG tracer 4
211.139|98|||grg5diff||211139|kg kg**-1|Reactive tracer 5 mass mixing ratio
211.140|98|||tcgrg5diff||211140|kg m**-2|Total column GRG tracer 5
211.141|98|||grg6diff||211141|kg kg**-1|Reactive tracer 6 mass mixing ratio
211.142|98|||tcgrg6diff||211142|kg m**-2|Total column GRG tracer 6
211.143|98|||grg7diff||211143|kg kg**-1|Reactive tracer 7 mass mixing ratio
211.144|98|||tcgrg7diff||211144|kg m**-2|Total column GRG tracer 7
211.145|98|||grg8diff||211145|kg kg**-1|Reactive tracer 8 mass mixing ratio
211.146|98|||tcgrg8diff||211146|kg m**-2|Total column GRG tracer 8
211.147|98|||grg9diff||211147|kg kg**-1|Reactive tracer 9 mass mixing ratio
211.148|98|||tcgrg9diff||211148|kg m**-2|Total column GRG tracer 9
211.149|98|||grg10diff||211149|kg kg**-1|Reactive tracer 10 mass mixing ratio
211.150|98|||tcgrg10diff||211150|kg m**-2|Total column GRG tracer 10
211.151|98|||sfnoxdiff||211151|kg m**-2 s**-1|Surface flux Nitrogen oxides
211.152|98|||sfno2diff||211152|kg m**-2 s**-1|Surface flux Nitrogen dioxide
211.153|98|||sfso2diff||211153|kg m**-2 s**-1|Surface flux Sulphur dioxide
211.154|98|||sfco2diff||211154|kg m**-2 s**-1|Surface flux Carbon monoxide
211.155|98|||sfhchodiff||211155|kg m**-2 s**-1|Surface flux Formaldehyde
211.156|98|||sfgo3diff||211156|kg m**-2 s**-1|Surface flux GEMS Ozone
211.157|98|||sfgr1diff||211157|kg m**-2 s**-1|Surface flux reactive tracer 1
211.158|98|||sfgr2diff||211158|kg m**-2 s**-1|Surface flux reactive tracer 2
211.159|98|||sfgr3diff||211159|kg m**-2 s**-1|Surface flux reactive tracer 3
211.160|98|||sfgr4diff||211160|kg m**-2 s**-1|Surface flux reactive tracer 4
211.161|98|||sfgr5diff||211161|kg m**-2 s**-1|Surface flux reactive tracer 5
211.162|98|||sfgr6diff||211162|kg m**-2 s**-1|Surface flux reactive tracer 6
211.163|98|||sfgr7diff||211163|kg m**-2 s**-1|Surface flux reactive tracer 7
211.164|98|||sfgr8diff||211164|kg m**-2 s**-1|Surface flux reactive tracer 8
211.165|98|||sfgr9diff||211165|kg m**-2 s**-1|Surface flux reactive tracer 9
211.166|98|||sfgr10diff||211166|kg m**-2 s**-1|Surface flux reactive tracer 10
211.181|98|||radiff||211181|kg kg**-1|Radon
211.182|98|||sf6diff||211182|kg kg**-1|Sulphur Hexafluoride
211.183|98|||tcradiff||211183|kg m**-2|Total column Radon
211.184|98|||tcsf6diff||211184|kg m**-2|Total column Sulphur Hexafluoride
211.185|98|||sf6apfdiff||211185|kg m**-2 s**-1|Anthropogenic Emissions of Sulphur Hexafluoride
211.203|98|||go3diff||211203|kg kg**-1|Ozone mass mixing ratio difference (full chemistry scheme)
211.206|98|||gtco3diff||211206|kg m**-2|GEMS Total column ozone
211.207|98|||aod550diff||211207|~|Total Aerosol Optical Depth at 550nm
211.208|98|||ssaod550diff||211208|~|Sea Salt Aerosol Optical Depth at 550nm
211.209|98|||duaod550diff||211209|~|Dust Aerosol Optical Depth at 550nm
211.210|98|||omaod550diff||211210|~|Organic Matter Aerosol Optical Depth at 550nm
211.211|98|||bcaod550diff||211211|~|Black Carbon Aerosol Optical Depth at 550nm
211.212|98|||suaod550diff||211212|~|Sulphate Aerosol Optical Depth at 550nm
211.213|98|||aod469diff||211213|~|Total Aerosol Optical Depth at 469nm
211.214|98|||aod670diff||211214|~|Total Aerosol Optical Depth at 670nm
211.215|98|||aod865diff||211215|~|Total Aerosol Optical Depth at 865nm
211.216|98|||aod1240diff||211216|~|Total Aerosol Optical Depth at 1240nm
212.1|98|||p1_212|~|212001|~|Experimental product
212.2|98|||p2_212|~|212002|~|Experimental product
212.3|98|||p3_212|~|212003|~|Experimental product
212.4|98|||p4_212|~|212004|~|Experimental product
212.5|98|||p5_212|~|212005|~|Experimental product
212.6|98|||p6_212|~|212006|~|Experimental product
212.7|98|||p7_212|~|212007|~|Experimental product
212.8|98|||p8_212|~|212008|~|Experimental product
212.9|98|||p9_212|~|212009|~|Experimental product
212.10|98|||p10_212|~|212010|~|Experimental product
212.11|98|||p11_212|~|212011|~|Experimental product
212.12|98|||p12_212|~|212012|~|Experimental product
212.13|98|||p13_212|~|212013|~|Experimental product
212.14|98|||p14_212|~|212014|~|Experimental product
212.15|98|||p15_212|~|212015|~|Experimental product
212.16|98|||p16_212|~|212016|~|Experimental product
212.17|98|||p17_212|~|212017|~|Experimental product
212.18|98|||p18_212|~|212018|~|Experimental product
212.19|98|||p19_212|~|212019|~|Experimental product
212.20|98|||p20_212|~|212020|~|Experimental product
212.21|98|||p21_212|~|212021|~|Experimental product
212.22|98|||p22_212|~|212022|~|Experimental product
212.23|98|||p23_212|~|212023|~|Experimental product
212.24|98|||p24_212|~|212024|~|Experimental product
212.25|98|||p25_212|~|212025|~|Experimental product
212.26|98|||p26_212|~|212026|~|Experimental product
212.27|98|||p27_212|~|212027|~|Experimental product
212.28|98|||p28_212|~|212028|~|Experimental product
212.29|98|||p29_212|~|212029|~|Experimental product
212.30|98|||p30_212|~|212030|~|Experimental product
212.31|98|||p31_212|~|212031|~|Experimental product
212.32|98|||p32_212|~|212032|~|Experimental product
212.33|98|||p33_212|~|212033|~|Experimental product
212.34|98|||p34_212|~|212034|~|Experimental product
212.35|98|||p35_212|~|212035|~|Experimental product
212.36|98|||p36_212|~|212036|~|Experimental product
212.37|98|||p37_212|~|212037|~|Experimental product
212.38|98|||p38_212|~|212038|~|Experimental product
212.39|98|||p39_212|~|212039|~|Experimental product
212.40|98|||p40_212|~|212040|~|Experimental product
212.41|98|||p41_212|~|212041|~|Experimental product
212.42|98|||p42_212|~|212042|~|Experimental product
212.43|98|||p43_212|~|212043|~|Experimental product
212.44|98|||p44_212|~|212044|~|Experimental product
212.45|98|||p45_212|~|212045|~|Experimental product
212.46|98|||p46_212|~|212046|~|Experimental product
212.47|98|||p47_212|~|212047|~|Experimental product
212.48|98|||p48_212|~|212048|~|Experimental product
212.49|98|||p49_212|~|212049|~|Experimental product
212.50|98|||p50_212|~|212050|~|Experimental product
212.51|98|||p51_212|~|212051|~|Experimental product
212.52|98|||p52_212|~|212052|~|Experimental product
212.53|98|||p53_212|~|212053|~|Experimental product
212.54|98|||p54_212|~|212054|~|Experimental product
212.55|98|||p55_212|~|212055|~|Experimental product
212.56|98|||p56_212|~|212056|~|Experimental product
212.57|98|||p57_212|~|212057|~|Experimental product
212.58|98|||p58_212|~|212058|~|Experimental product
212.59|98|||p59_212|~|212059|~|Experimental product
212.60|98|||p60_212|~|212060|~|Experimental product
212.61|98|||p61_212|~|212061|~|Experimental product
212.62|98|||p62_212|~|212062|~|Experimental product
212.63|98|||p63_212|~|212063|~|Experimental product
212.64|98|||p64_212|~|212064|~|Experimental product
212.65|98|||p65_212|~|212065|~|Experimental product
212.66|98|||p66_212|~|212066|~|Experimental product
212.67|98|||p67_212|~|212067|~|Experimental product
212.68|98|||p68_212|~|212068|~|Experimental product
212.69|98|||p69_212|~|212069|~|Experimental product
212.70|98|||p70_212|~|212070|~|Experimental product
212.71|98|||p71_212|~|212071|~|Experimental product
212.72|98|||p72_212|~|212072|~|Experimental product
212.73|98|||p73_212|~|212073|~|Experimental product
212.74|98|||p74_212|~|212074|~|Experimental product
212.75|98|||p75_212|~|212075|~|Experimental product
212.76|98|||p76_212|~|212076|~|Experimental product
212.77|98|||p77_212|~|212077|~|Experimental product
212.78|98|||p78_212|~|212078|~|Experimental product
212.79|98|||p79_212|~|212079|~|Experimental product
212.80|98|||p80_212|~|212080|~|Experimental product
212.81|98|||p81_212|~|212081|~|Experimental product
212.82|98|||p82_212|~|212082|~|Experimental product
212.83|98|||p83_212|~|212083|~|Experimental product
212.84|98|||p84_212|~|212084|~|Experimental product
212.85|98|||p85_212|~|212085|~|Experimental product
212.86|98|||p86_212|~|212086|~|Experimental product
212.87|98|||p87_212|~|212087|~|Experimental product
212.88|98|||p88_212|~|212088|~|Experimental product
212.89|98|||p89_212|~|212089|~|Experimental product
212.90|98|||p90_212|~|212090|~|Experimental product
212.91|98|||p91_212|~|212091|~|Experimental product
212.92|98|||p92_212|~|212092|~|Experimental product
212.93|98|||p93_212|~|212093|~|Experimental product
212.94|98|||p94_212|~|212094|~|Experimental product
212.95|98|||p95_212|~|212095|~|Experimental product
212.96|98|||p96_212|~|212096|~|Experimental product
212.97|98|||p97_212|~|212097|~|Experimental product
212.98|98|||p98_212|~|212098|~|Experimental product
212.99|98|||p99_212|~|212099|~|Experimental product
212.100|98|||p100_212|~|212100|~|Experimental product
212.101|98|||p101_212|~|212101|~|Experimental product
212.102|98|||p102_212|~|212102|~|Experimental product
212.103|98|||p103_212|~|212103|~|Experimental product
212.104|98|||p104_212|~|212104|~|Experimental product
212.105|98|||p105_212|~|212105|~|Experimental product
212.106|98|||p106_212|~|212106|~|Experimental product
212.107|98|||p107_212|~|212107|~|Experimental product
212.108|98|||p108_212|~|212108|~|Experimental product
212.109|98|||p109_212|~|212109|~|Experimental product
212.110|98|||p110_212|~|212110|~|Experimental product
212.111|98|||p111_212|~|212111|~|Experimental product
212.112|98|||p112_212|~|212112|~|Experimental product
212.113|98|||p113_212|~|212113|~|Experimental product
212.114|98|||p114_212|~|212114|~|Experimental product
212.115|98|||p115_212|~|212115|~|Experimental product
212.116|98|||p116_212|~|212116|~|Experimental product
212.117|98|||p117_212|~|212117|~|Experimental product
212.118|98|||p118_212|~|212118|~|Experimental product
212.119|98|||p119_212|~|212119|~|Experimental product
212.120|98|||p120_212|~|212120|~|Experimental product
212.121|98|||p121_212|~|212121|~|Experimental product
212.122|98|||p122_212|~|212122|~|Experimental product
212.123|98|||p123_212|~|212123|~|Experimental product
212.124|98|||p124_212|~|212124|~|Experimental product
212.125|98|||p125_212|~|212125|~|Experimental product
212.126|98|||p126_212|~|212126|~|Experimental product
212.127|98|||p127_212|~|212127|~|Experimental product
212.128|98|||p128_212|~|212128|~|Experimental product
212.129|98|||p129_212|~|212129|~|Experimental product
212.130|98|||p130_212|~|212130|~|Experimental product
212.131|98|||p131_212|~|212131|~|Experimental product
212.132|98|||p132_212|~|212132|~|Experimental product
212.133|98|||p133_212|~|212133|~|Experimental product
212.134|98|||p134_212|~|212134|~|Experimental product
212.135|98|||p135_212|~|212135|~|Experimental product
212.136|98|||p136_212|~|212136|~|Experimental product
212.137|98|||p137_212|~|212137|~|Experimental product
212.138|98|||p138_212|~|212138|~|Experimental product
212.139|98|||p139_212|~|212139|~|Experimental product
212.140|98|||p140_212|~|212140|~|Experimental product
212.141|98|||p141_212|~|212141|~|Experimental product
212.142|98|||p142_212|~|212142|~|Experimental product
212.143|98|||p143_212|~|212143|~|Experimental product
212.144|98|||p144_212|~|212144|~|Experimental product
212.145|98|||p145_212|~|212145|~|Experimental product
212.146|98|||p146_212|~|212146|~|Experimental product
212.147|98|||p147_212|~|212147|~|Experimental product
212.148|98|||p148_212|~|212148|~|Experimental product
212.149|98|||p149_212|~|212149|~|Experimental product
212.150|98|||p150_212|~|212150|~|Experimental product
212.151|98|||p151_212|~|212151|~|Experimental product
212.152|98|||p152_212|~|212152|~|Experimental product
212.153|98|||p153_212|~|212153|~|Experimental product
212.154|98|||p154_212|~|212154|~|Experimental product
212.155|98|||p155_212|~|212155|~|Experimental product
212.156|98|||p156_212|~|212156|~|Experimental product
212.157|98|||p157_212|~|212157|~|Experimental product
212.158|98|||p158_212|~|212158|~|Experimental product
212.159|98|||p159_212|~|212159|~|Experimental product
212.160|98|||p160_212|~|212160|~|Experimental product
212.161|98|||p161_212|~|212161|~|Experimental product
212.162|98|||p162_212|~|212162|~|Experimental product
212.163|98|||p163_212|~|212163|~|Experimental product
212.164|98|||p164_212|~|212164|~|Experimental product
212.165|98|||p165_212|~|212165|~|Experimental product
212.166|98|||p166_212|~|212166|~|Experimental product
212.167|98|||p167_212|~|212167|~|Experimental product
212.168|98|||p168_212|~|212168|~|Experimental product
212.169|98|||p169_212|~|212169|~|Experimental product
212.170|98|||p170_212|~|212170|~|Experimental product
212.171|98|||p171_212|~|212171|~|Experimental product
212.172|98|||p172_212|~|212172|~|Experimental product
212.173|98|||p173_212|~|212173|~|Experimental product
212.174|98|||p174_212|~|212174|~|Experimental product
212.175|98|||p175_212|~|212175|~|Experimental product
212.176|98|||p176_212|~|212176|~|Experimental product
212.177|98|||p177_212|~|212177|~|Experimental product
212.178|98|||p178_212|~|212178|~|Experimental product
212.179|98|||p179_212|~|212179|~|Experimental product
212.180|98|||p180_212|~|212180|~|Experimental product
212.181|98|||p181_212|~|212181|~|Experimental product
212.182|98|||p182_212|~|212182|~|Experimental product
212.183|98|||p183_212|~|212183|~|Experimental product
212.184|98|||p184_212|~|212184|~|Experimental product
212.185|98|||p185_212|~|212185|~|Experimental product
212.186|98|||p186_212|~|212186|~|Experimental product
212.187|98|||p187_212|~|212187|~|Experimental product
212.188|98|||p188_212|~|212188|~|Experimental product
212.189|98|||p189_212|~|212189|~|Experimental product
212.190|98|||p190_212|~|212190|~|Experimental product
212.191|98|||p191_212|~|212191|~|Experimental product
212.192|98|||p192_212|~|212192|~|Experimental product
212.193|98|||p193_212|~|212193|~|Experimental product
212.194|98|||p194_212|~|212194|~|Experimental product
212.195|98|||p195_212|~|212195|~|Experimental product
212.196|98|||p196_212|~|212196|~|Experimental product
212.197|98|||p197_212|~|212197|~|Experimental product
212.198|98|||p198_212|~|212198|~|Experimental product
212.199|98|||p199_212|~|212199|~|Experimental product
212.200|98|||p200_212|~|212200|~|Experimental product
212.201|98|||p201_212|~|212201|~|Experimental product
212.202|98|||p202_212|~|212202|~|Experimental product
212.203|98|||p203_212|~|212203|~|Experimental product
212.204|98|||p204_212|~|212204|~|Experimental product
212.205|98|||p205_212|~|212205|~|Experimental product
212.206|98|||p206_212|~|212206|~|Experimental product
212.207|98|||p207_212|~|212207|~|Experimental product
212.208|98|||p208_212|~|212208|~|Experimental product
212.209|98|||p209_212|~|212209|~|Experimental product
212.210|98|||p210_212|~|212210|~|Experimental product
212.211|98|||p211_212|~|212211|~|Experimental product
212.212|98|||p212_212|~|212212|~|Experimental product
212.213|98|||p213_212|~|212213|~|Experimental product
212.214|98|||p214_212|~|212214|~|Experimental product
212.215|98|||p215_212|~|212215|~|Experimental product
212.216|98|||p216_212|~|212216|~|Experimental product
212.217|98|||p217_212|~|212217|~|Experimental product
212.218|98|||p218_212|~|212218|~|Experimental product
212.219|98|||p219_212|~|212219|~|Experimental product
212.220|98|||p220_212|~|212220|~|Experimental product
212.221|98|||p221_212|~|212221|~|Experimental product
212.222|98|||p222_212|~|212222|~|Experimental product
212.223|98|||p223_212|~|212223|~|Experimental product
212.224|98|||p224_212|~|212224|~|Experimental product
212.225|98|||p225_212|~|212225|~|Experimental product
212.226|98|||p226_212|~|212226|~|Experimental product
212.227|98|||p227_212|~|212227|~|Experimental product
212.228|98|||p228_212|~|212228|~|Experimental product
212.229|98|||p229_212|~|212229|~|Experimental product
212.230|98|||p230_212|~|212230|~|Experimental product
212.231|98|||p231_212|~|212231|~|Experimental product
212.232|98|||p232_212|~|212232|~|Experimental product
212.233|98|||p233_212|~|212233|~|Experimental product
212.234|98|||p234_212|~|212234|~|Experimental product
212.235|98|||p235_212|~|212235|~|Experimental product
212.236|98|||p236_212|~|212236|~|Experimental product
212.237|98|||p237_212|~|212237|~|Experimental product
212.238|98|||p238_212|~|212238|~|Experimental product
212.239|98|||p239_212|~|212239|~|Experimental product
212.240|98|||p240_212|~|212240|~|Experimental product
212.241|98|||p241_212|~|212241|~|Experimental product
212.242|98|||p242_212|~|212242|~|Experimental product
212.243|98|||p243_212|~|212243|~|Experimental product
212.244|98|||p244_212|~|212244|~|Experimental product
212.245|98|||p245_212|~|212245|~|Experimental product
212.246|98|||p246_212|~|212246|~|Experimental product
212.247|98|||p247_212|~|212247|~|Experimental product
212.248|98|||p248_212|~|212248|~|Experimental product
212.249|98|||p249_212|~|212249|~|Experimental product
212.250|98|||p250_212|~|212250|~|Experimental product
212.251|98|||p251_212|~|212251|~|Experimental product
212.252|98|||p252_212|~|212252|~|Experimental product
212.253|98|||p253_212|~|212253|~|Experimental product
212.254|98|||p254_212|~|212254|~|Experimental product
212.255|98|||p255_212|~|212255|~|Experimental product
213.1|98|||sppt1||213001|dimensionless|Random pattern 1 for sppt
213.2|98|||sppt2||213002|dimensionless|Random pattern 2 for sppt
213.3|98|||sppt3||213003|dimensionless|Random pattern 3 for sppt
213.4|98|||sppt4||213004|dimensionless|Random pattern 4 for sppt
213.5|98|||sppt5||213005|dimensionless|Random pattern 5 for sppt
213.101|98|||spp1||213101|dimensionless|Random pattern 1 for SPP scheme
213.102|98|||spp2||213102|dimensionless|Random pattern 2 for SPP scheme
213.103|98|||spp3||213103|dimensionless|Random pattern 3 for SPP scheme
213.104|98|||spp4||213104|dimensionless|Random pattern 4 for SPP scheme
213.105|98|||spp5||213105|dimensionless|Random pattern 5 for SPP scheme
213.106|98|||spp6||213106|dimensionless|Random pattern 6 for SPP scheme
213.107|98|||spp7||213107|dimensionless|Random pattern 7 for SPP scheme
213.108|98|||spp8||213108|dimensionless|Random pattern 8 for SPP scheme
213.109|98|||spp9||213109|dimensionless|Random pattern 9 for SPP scheme
213.110|98|||spp10||213110|dimensionless|Random pattern 10 for SPP scheme
213.111|98|||spp11||213111|dimensionless|Random pattern 11 for SPP scheme
213.112|98|||spp12||213112|dimensionless|Random pattern 12 for SPP scheme
213.113|98|||spp13||213113|dimensionless|Random pattern 13 for SPP scheme
213.114|98|||spp14||213114|dimensionless|Random pattern 14 for SPP scheme
213.115|98|||spp15||213115|dimensionless|Random pattern 15 for SPP scheme
213.116|98|||spp16||213116|dimensionless|Random pattern 16 for SPP scheme
213.117|98|||spp17||213117|dimensionless|Random pattern 17 for SPP scheme
213.118|98|||spp18||213118|dimensionless|Random pattern 18 for SPP scheme
213.119|98|||spp19||213119|dimensionless|Random pattern 19 for SPP scheme
213.120|98|||spp20||213120|dimensionless|Random pattern 20 for SPP scheme
213.121|98|||spp21||213121|dimensionless|Random pattern 21 for SPP scheme
213.122|98|||spp22||213122|dimensionless|Random pattern 22 for SPP scheme
213.123|98|||spp23||213123|dimensionless|Random pattern 23 for SPP scheme
213.124|98|||spp24||213124|dimensionless|Random pattern 24 for SPP scheme
213.125|98|||spp25||213125|dimensionless|Random pattern 25 for SPP scheme
213.126|98|||spp26||213126|dimensionless|Random pattern 26 for SPP scheme
213.127|98|||spp27||213127|dimensionless|Random pattern 27 for SPP scheme
213.128|98|||spp28||213128|dimensionless|Random pattern 28 for SPP scheme
213.129|98|||spp29||213129|dimensionless|Random pattern 29 for SPP scheme
213.130|98|||spp30||213130|dimensionless|Random pattern 30 for SPP scheme
213.131|98|||spp31||213131|dimensionless|Random pattern 31 for SPP scheme
213.132|98|||spp32||213132|dimensionless|Random pattern 32 for SPP scheme
213.133|98|||spp33||213133|dimensionless|Random pattern 33 for SPP scheme
213.134|98|||spp34||213134|dimensionless|Random pattern 34 for SPP scheme
213.135|98|||spp35||213135|dimensionless|Random pattern 35 for SPP scheme
213.136|98|||spp36||213136|dimensionless|Random pattern 36 for SPP scheme
213.137|98|||spp37||213137|dimensionless|Random pattern 37 for SPP scheme
213.138|98|||spp38||213138|dimensionless|Random pattern 38 for SPP scheme
213.139|98|||spp39||213139|dimensionless|Random pattern 39 for SPP scheme
213.140|98|||spp40||213140|dimensionless|Random pattern 40 for SPP scheme
213.141|98|||spp41||213141|dimensionless|Random pattern 41 for SPP scheme
213.142|98|||spp42||213142|dimensionless|Random pattern 42 for SPP scheme
213.143|98|||spp43||213143|dimensionless|Random pattern 43 for SPP scheme
213.144|98|||spp44||213144|dimensionless|Random pattern 44 for SPP scheme
213.145|98|||spp45||213145|dimensionless|Random pattern 45 for SPP scheme
213.146|98|||spp46||213146|dimensionless|Random pattern 46 for SPP scheme
213.147|98|||spp47||213147|dimensionless|Random pattern 47 for SPP scheme
213.148|98|||spp48||213148|dimensionless|Random pattern 48 for SPP scheme
213.149|98|||spp49||213149|dimensionless|Random pattern 49 for SPP scheme
213.150|98|||spp50||213150|dimensionless|Random pattern 50 for SPP scheme
213.151|98|||spp51||213151|dimensionless|Random pattern 51 for SPP scheme
213.152|98|||spp52||213152|dimensionless|Random pattern 52 for SPP scheme
213.153|98|||spp53||213153|dimensionless|Random pattern 53 for SPP scheme
213.154|98|||spp54||213154|dimensionless|Random pattern 54 for SPP scheme
213.155|98|||spp55||213155|dimensionless|Random pattern 55 for SPP scheme
213.156|98|||spp56||213156|dimensionless|Random pattern 56 for SPP scheme
213.157|98|||spp57||213157|dimensionless|Random pattern 57 for SPP scheme
213.158|98|||spp58||213158|dimensionless|Random pattern 58 for SPP scheme
213.159|98|||spp59||213159|dimensionless|Random pattern 59 for SPP scheme
213.160|98|||spp60||213160|dimensionless|Random pattern 60 for SPP scheme
213.161|98|||spp61||213161|dimensionless|Random pattern 61 for SPP scheme
213.162|98|||spp62||213162|dimensionless|Random pattern 62 for SPP scheme
213.163|98|||spp63||213163|dimensionless|Random pattern 63 for SPP scheme
213.164|98|||spp64||213164|dimensionless|Random pattern 64 for SPP scheme
213.165|98|||spp65||213165|dimensionless|Random pattern 65 for SPP scheme
213.166|98|||spp66||213166|dimensionless|Random pattern 66 for SPP scheme
213.167|98|||spp67||213167|dimensionless|Random pattern 67 for SPP scheme
213.168|98|||spp68||213168|dimensionless|Random pattern 68 for SPP scheme
213.169|98|||spp69||213169|dimensionless|Random pattern 69 for SPP scheme
213.170|98|||spp70||213170|dimensionless|Random pattern 70 for SPP scheme
213.171|98|||spp71||213171|dimensionless|Random pattern 71 for SPP scheme
213.172|98|||spp72||213172|dimensionless|Random pattern 72 for SPP scheme
213.173|98|||spp73||213173|dimensionless|Random pattern 73 for SPP scheme
213.174|98|||spp74||213174|dimensionless|Random pattern 74 for SPP scheme
213.175|98|||spp75||213175|dimensionless|Random pattern 75 for SPP scheme
213.176|98|||spp76||213176|dimensionless|Random pattern 76 for SPP scheme
213.177|98|||spp77||213177|dimensionless|Random pattern 77 for SPP scheme
213.178|98|||spp78||213178|dimensionless|Random pattern 78 for SPP scheme
213.179|98|||spp79||213179|dimensionless|Random pattern 79 for SPP scheme
213.180|98|||spp80||213180|dimensionless|Random pattern 80 for SPP scheme
213.181|98|||spp81||213181|dimensionless|Random pattern 81 for SPP scheme
213.182|98|||spp82||213182|dimensionless|Random pattern 82 for SPP scheme
213.183|98|||spp83||213183|dimensionless|Random pattern 83 for SPP scheme
213.184|98|||spp84||213184|dimensionless|Random pattern 84 for SPP scheme
213.185|98|||spp85||213185|dimensionless|Random pattern 85 for SPP scheme
213.186|98|||spp86||213186|dimensionless|Random pattern 86 for SPP scheme
213.187|98|||spp87||213187|dimensionless|Random pattern 87 for SPP scheme
213.188|98|||spp88||213188|dimensionless|Random pattern 88 for SPP scheme
213.189|98|||spp89||213189|dimensionless|Random pattern 89 for SPP scheme
213.190|98|||spp90||213190|dimensionless|Random pattern 90 for SPP scheme
213.191|98|||spp91||213191|dimensionless|Random pattern 91 for SPP scheme
213.192|98|||spp92||213192|dimensionless|Random pattern 92 for SPP scheme
213.193|98|||spp93||213193|dimensionless|Random pattern 93 for SPP scheme
213.194|98|||spp94||213194|dimensionless|Random pattern 94 for SPP scheme
213.195|98|||spp95||213195|dimensionless|Random pattern 95 for SPP scheme
213.196|98|||spp96||213196|dimensionless|Random pattern 96 for SPP scheme
213.197|98|||spp97||213197|dimensionless|Random pattern 97 for SPP scheme
213.198|98|||spp98||213198|dimensionless|Random pattern 98 for SPP scheme
213.199|98|||spp99||213199|dimensionless|Random pattern 99 for SPP scheme
213.200|98|||spp100||213200|dimensionless|Random pattern 100 for SPP scheme
213.201|98|||spp101||213201|dimensionless|Random pattern 101 for SPP scheme
213.202|98|||spp102||213202|dimensionless|Random pattern 102 for SPP scheme
213.203|98|||spp103||213203|dimensionless|Random pattern 103 for SPP scheme
213.204|98|||spp104||213204|dimensionless|Random pattern 104 for SPP scheme
213.205|98|||spp105||213205|dimensionless|Random pattern 105 for SPP scheme
213.206|98|||spp106||213206|dimensionless|Random pattern 106 for SPP scheme
213.207|98|||spp107||213207|dimensionless|Random pattern 107 for SPP scheme
213.208|98|||spp108||213208|dimensionless|Random pattern 108 for SPP scheme
213.209|98|||spp109||213209|dimensionless|Random pattern 109 for SPP scheme
213.210|98|||spp110||213210|dimensionless|Random pattern 110 for SPP scheme
213.211|98|||spp111||213211|dimensionless|Random pattern 111 for SPP scheme
213.212|98|||spp112||213212|dimensionless|Random pattern 112 for SPP scheme
213.213|98|||spp113||213213|dimensionless|Random pattern 113 for SPP scheme
213.214|98|||spp114||213214|dimensionless|Random pattern 114 for SPP scheme
213.215|98|||spp115||213215|dimensionless|Random pattern 115 for SPP scheme
213.216|98|||spp116||213216|dimensionless|Random pattern 116 for SPP scheme
213.217|98|||spp117||213217|dimensionless|Random pattern 117 for SPP scheme
213.218|98|||spp118||213218|dimensionless|Random pattern 118 for SPP scheme
213.219|98|||spp119||213219|dimensionless|Random pattern 119 for SPP scheme
213.220|98|||spp120||213220|dimensionless|Random pattern 120 for SPP scheme
213.221|98|||spp121||213221|dimensionless|Random pattern 121 for SPP scheme
214.1|98|||uvcossza||214001|~|Cosine of solar zenith angle
214.2|98|||uvbed||214002|~|UV biologically effective dose
214.3|98|||uvbedcs||214003|~|UV biologically effective dose clear-sky
214.4|98|||uvsflxt280285||214004|W m**-2|Total surface UV spectral flux (280-285 nm)
214.5|98|||uvsflxt285290||214005|W m**-2|Total surface UV spectral flux (285-290 nm)
214.6|98|||uvsflxt290295||214006|W m**-2|Total surface UV spectral flux (290-295 nm)
214.7|98|||uvsflxt295300||214007|W m**-2|Total surface UV spectral flux (295-300 nm)
214.8|98|||uvsflxt300305||214008|W m**-2|Total surface UV spectral flux (300-305 nm)
214.9|98|||uvsflxt305310||214009|W m**-2|Total surface UV spectral flux (305-310 nm)
214.10|98|||uvsflxt310315||214010|W m**-2|Total surface UV spectral flux (310-315 nm)
214.11|98|||uvsflxt315320||214011|W m**-2|Total surface UV spectral flux (315-320 nm)
214.12|98|||uvsflxt320325||214012|W m**-2|Total surface UV spectral flux (320-325 nm)
214.13|98|||uvsflxt325330||214013|W m**-2|Total surface UV spectral flux (325-330 nm)
214.14|98|||uvsflxt330335||214014|W m**-2|Total surface UV spectral flux (330-335 nm)
214.15|98|||uvsflxt335340||214015|W m**-2|Total surface UV spectral flux (335-340 nm)
214.16|98|||uvsflxt340345||214016|W m**-2|Total surface UV spectral flux (340-345 nm)
214.17|98|||uvsflxt345350||214017|W m**-2|Total surface UV spectral flux (345-350 nm)
214.18|98|||uvsflxt350355||214018|W m**-2|Total surface UV spectral flux (350-355 nm)
214.19|98|||uvsflxt355360||214019|W m**-2|Total surface UV spectral flux (355-360 nm)
214.20|98|||uvsflxt360365||214020|W m**-2|Total surface UV spectral flux (360-365 nm)
214.21|98|||uvsflxt365370||214021|W m**-2|Total surface UV spectral flux (365-370 nm)
214.22|98|||uvsflxt370375||214022|W m**-2|Total surface UV spectral flux (370-375 nm)
214.23|98|||uvsflxt375380||214023|W m**-2|Total surface UV spectral flux (375-380 nm)
214.24|98|||uvsflxt380385||214024|W m**-2|Total surface UV spectral flux (380-385 nm)
214.25|98|||uvsflxt385390||214025|W m**-2|Total surface UV spectral flux (385-390 nm)
214.26|98|||uvsflxt390395||214026|W m**-2|Total surface UV spectral flux (390-395 nm)
214.27|98|||uvsflxt395400||214027|W m**-2|Total surface UV spectral flux (395-400 nm)
214.28|98|||uvsflxcs280285||214028|W m**-2|Clear-sky surface UV spectral flux (280-285 nm)
214.29|98|||uvsflxcs285290||214029|W m**-2|Clear-sky surface UV spectral flux (285-290 nm)
214.30|98|||uvsflxcs290295||214030|W m**-2|Clear-sky surface UV spectral flux (290-295 nm)
214.31|98|||uvsflxcs295300||214031|W m**-2|Clear-sky surface UV spectral flux (295-300 nm)
214.32|98|||uvsflxcs300305||214032|W m**-2|Clear-sky surface UV spectral flux (300-305 nm)
214.33|98|||uvsflxcs305310||214033|W m**-2|Clear-sky surface UV spectral flux (305-310 nm)
214.34|98|||uvsflxcs310315||214034|W m**-2|Clear-sky surface UV spectral flux (310-315 nm)
214.35|98|||uvsflxcs315320||214035|W m**-2|Clear-sky surface UV spectral flux (315-320 nm)
214.36|98|||uvsflxcs320325||214036|W m**-2|Clear-sky surface UV spectral flux (320-325 nm)
214.37|98|||uvsflxcs325330||214037|W m**-2|Clear-sky surface UV spectral flux (325-330 nm)
214.38|98|||uvsflxcs330335||214038|W m**-2|Clear-sky surface UV spectral flux (330-335 nm)
214.39|98|||uvsflxcs335340||214039|W m**-2|Clear-sky surface UV spectral flux (335-340 nm)
214.40|98|||uvsflxcs340345||214040|W m**-2|Clear-sky surface UV spectral flux (340-345 nm)
214.41|98|||uvsflxcs345350||214041|W m**-2|Clear-sky surface UV spectral flux (345-350 nm)
214.42|98|||uvsflxcs350355||214042|W m**-2|Clear-sky surface UV spectral flux (350-355 nm)
214.43|98|||uvsflxcs355360||214043|W m**-2|Clear-sky surface UV spectral flux (355-360 nm)
214.44|98|||uvsflxcs360365||214044|W m**-2|Clear-sky surface UV spectral flux (360-365 nm)
214.45|98|||uvsflxcs365370||214045|W m**-2|Clear-sky surface UV spectral flux (365-370 nm)
214.46|98|||uvsflxcs370375||214046|W m**-2|Clear-sky surface UV spectral flux (370-375 nm)
214.47|98|||uvsflxcs375380||214047|W m**-2|Clear-sky surface UV spectral flux (375-380 nm)
214.48|98|||uvsflxcs380385||214048|W m**-2|Clear-sky surface UV spectral flux (380-385 nm)
214.49|98|||uvsflxcs385390||214049|W m**-2|Clear-sky surface UV spectral flux (385-390 nm)
214.50|98|||uvsflxcs390395||214050|W m**-2|Clear-sky surface UV spectral flux (390-395 nm)
214.51|98|||uvsflxcs395400||214051|W m**-2|Clear-sky surface UV spectral flux (395-400 nm)
214.52|98|||aot340||214052|~|Profile of optical thickness at 340 nm
215.1|98|||aersrcsss||215001|kg m**-2 s**-1|Source/gain of sea salt aerosol (0.03 - 0.5 um)
215.2|98|||aersrcssm||215002|kg m**-2 s**-1|Source/gain of sea salt aerosol (0.5 - 5 um)
215.3|98|||aersrcssl||215003|kg m**-2 s**-1|Source/gain of sea salt aerosol (5 - 20 um)
215.4|98|||aerddpsss||215004|kg m**-2 s**-1|Dry deposition of sea salt aerosol (0.03 - 0.5 um)
215.5|98|||aerddpssm||215005|kg m**-2 s**-1|Dry deposition of sea salt aerosol (0.5 - 5 um)
215.6|98|||aerddpssl||215006|kg m**-2 s**-1|Dry deposition of sea salt aerosol (5 - 20 um)
215.7|98|||aersdmsss||215007|kg m**-2 s**-1|Sedimentation of sea salt aerosol (0.03 - 0.5 um)
215.8|98|||aersdmssm||215008|kg m**-2 s**-1|Sedimentation of sea salt aerosol (0.5 - 5 um)
215.9|98|||aersdmssl||215009|kg m**-2 s**-1|Sedimentation of sea salt aerosol (5 - 20 um)
215.10|98|||aerwdlssss||215010|kg m**-2 s**-1|Wet deposition of sea salt aerosol (0.03 - 0.5 um) by large-scale precipitation
215.11|98|||aerwdlsssm||215011|kg m**-2 s**-1|Wet deposition of sea salt aerosol (0.5 - 5 um) by large-scale precipitation
215.12|98|||aerwdlsssl||215012|kg m**-2 s**-1|Wet deposition of sea salt aerosol (5 - 20 um) by large-scale precipitation
215.13|98|||aerwdccsss||215013|kg m**-2 s**-1|Wet deposition of sea salt aerosol (0.03 - 0.5 um) by convective precipitation
215.14|98|||aerwdccssm||215014|kg m**-2 s**-1|Wet deposition of sea salt aerosol (0.5 - 5 um) by convective precipitation
215.15|98|||aerwdccssl||215015|kg m**-2 s**-1|Wet deposition of sea salt aerosol (5 - 20 um) by convective precipitation
215.16|98|||aerngtsss||215016|kg m**-2 s**-1|Negative fixer of sea salt aerosol (0.03 - 0.5 um)
215.17|98|||aerngtssm||215017|kg m**-2 s**-1|Negative fixer of sea salt aerosol (0.5 - 5 um)
215.18|98|||aerngtssl||215018|kg m**-2 s**-1|Negative fixer of sea salt aerosol (5 - 20 um)
215.19|98|||aermsssss||215019|kg m**-2|Vertically integrated mass of sea salt aerosol (0.03 - 0.5 um)
215.20|98|||aermssssm||215020|kg m**-2|Vertically integrated mass of sea salt aerosol (0.5 - 5 um)
215.21|98|||aermssssl||215021|kg m**-2|Vertically integrated mass of sea salt aerosol (5 - 20 um)
215.22|98|||aerodsss||215022|~|Sea salt aerosol (0.03 - 0.5 um) optical depth
215.23|98|||aerodssm||215023|~|Sea salt aerosol (0.5 - 5 um) optical depth
215.24|98|||aerodssl||215024|~|Sea salt aerosol (5 - 20 um) optical depth
215.25|98|||aersrcdus||215025|kg m**-2 s**-1|Source/gain of dust aerosol (0.03 - 0.55 um)
215.26|98|||aersrcdum||215026|kg m**-2 s**-1|Source/gain of dust aerosol (0.55 - 9 um)
215.27|98|||aersrcdul||215027|kg m**-2 s**-1|Source/gain of dust aerosol (9 - 20 um)
215.28|98|||aerddpdus||215028|kg m**-2 s**-1|Dry deposition of dust aerosol (0.03 - 0.55 um)
215.29|98|||aerddpdum||215029|kg m**-2 s**-1|Dry deposition of dust aerosol (0.55 - 9 um)
215.30|98|||aerddpdul||215030|kg m**-2 s**-1|Dry deposition of dust aerosol (9 - 20 um)
215.31|98|||aersdmdus||215031|kg m**-2 s**-1|Sedimentation of dust aerosol (0.03 - 0.55 um)
215.32|98|||aersdmdum||215032|kg m**-2 s**-1|Sedimentation of dust aerosol (0.55 - 9 um)
215.33|98|||aersdmdul||215033|kg m**-2 s**-1|Sedimentation of dust aerosol (9 - 20 um)
215.34|98|||aerwdlsdus||215034|kg m**-2 s**-1|Wet deposition of dust aerosol (0.03 - 0.55 um) by large-scale precipitation
215.35|98|||aerwdlsdum||215035|kg m**-2 s**-1|Wet deposition of dust aerosol (0.55 - 9 um) by large-scale precipitation
215.36|98|||aerwdlsdul||215036|kg m**-2 s**-1|Wet deposition of dust aerosol (9 - 20 um) by large-scale precipitation
215.37|98|||aerwdccdus||215037|kg m**-2 s**-1|Wet deposition of dust aerosol (0.03 - 0.55 um) by convective precipitation
215.38|98|||aerwdccdum||215038|kg m**-2 s**-1|Wet deposition of dust aerosol (0.55 - 9 um) by convective precipitation
215.39|98|||aerwdccdul||215039|kg m**-2 s**-1|Wet deposition of dust aerosol (9 - 20 um) by convective precipitation
215.40|98|||aerngtdus||215040|kg m**-2 s**-1|Negative fixer of dust aerosol (0.03 - 0.55 um)
215.41|98|||aerngtdum||215041|kg m**-2 s**-1|Negative fixer of dust aerosol (0.55 - 9 um)
215.42|98|||aerngtdul||215042|kg m**-2 s**-1|Negative fixer of dust aerosol (9 - 20 um)
215.43|98|||aermssdus||215043|kg m**-2|Vertically integrated mass of dust aerosol (0.03 - 0.55 um)
215.44|98|||aermssdum||215044|kg m**-2|Vertically integrated mass of dust aerosol (0.55 - 9 um)
215.45|98|||aermssdul||215045|kg m**-2|Vertically integrated mass of dust aerosol (9 - 20 um)
215.46|98|||aeroddus||215046|~|Dust aerosol (0.03 - 0.55 um) optical depth
215.47|98|||aeroddum||215047|~|Dust aerosol (0.55 - 9 um) optical depth
215.48|98|||aeroddul||215048|~|Dust aerosol (9 - 20 um) optical depth
215.49|98|||aersrcomhphob||215049|kg m**-2 s**-1|Source/gain of hydrophobic organic matter aerosol
215.50|98|||aersrcomhphil||215050|kg m**-2 s**-1|Source/gain of hydrophilic organic matter aerosol
215.51|98|||aerddpomhphob||215051|kg m**-2 s**-1|Dry deposition of hydrophobic organic matter aerosol
215.52|98|||aerddpomhphil||215052|kg m**-2 s**-1|Dry deposition of hydrophilic organic matter aerosol
215.53|98|||aersdmomhphob||215053|kg m**-2 s**-1|Sedimentation of hydrophobic organic matter aerosol
215.54|98|||aersdmomhphil||215054|kg m**-2 s**-1|Sedimentation of hydrophilic organic matter aerosol
215.55|98|||aerwdlsomhphob||215055|kg m**-2 s**-1|Wet deposition of hydrophobic organic matter aerosol by large-scale precipitation
215.56|98|||aerwdlsomhphil||215056|kg m**-2 s**-1|Wet deposition of hydrophilic organic matter aerosol by large-scale precipitation
215.57|98|||aerwdccomhphob||215057|kg m**-2 s**-1|Wet deposition of hydrophobic organic matter aerosol by convective precipitation
215.58|98|||aerwdccomhphil||215058|kg m**-2 s**-1|Wet deposition of hydrophilic organic matter aerosol by convective precipitation
215.59|98|||aerngtomhphob||215059|kg m**-2 s**-1|Negative fixer of hydrophobic organic matter aerosol
215.60|98|||aerngtomhphil||215060|kg m**-2 s**-1|Negative fixer of hydrophilic organic matter aerosol
215.61|98|||aermssomhphob||215061|kg m**-2|Vertically integrated mass of hydrophobic organic matter aerosol
215.62|98|||aermssomhphil||215062|kg m**-2|Vertically integrated mass of hydrophilic organic matter aerosol
215.63|98|||aerodomhphob||215063|~|Hydrophobic organic matter aerosol optical depth
215.64|98|||aerodomhphil||215064|~|Hydrophilic organic matter aerosol optical depth
215.65|98|||aersrcbchphob||215065|kg m**-2 s**-1|Source/gain of hydrophobic black carbon aerosol
215.66|98|||aersrcbchphil||215066|kg m**-2 s**-1|Source/gain of hydrophilic black carbon aerosol
215.67|98|||aerddpbchphob||215067|kg m**-2 s**-1|Dry deposition of hydrophobic black carbon aerosol
215.68|98|||aerddpbchphil||215068|kg m**-2 s**-1|Dry deposition of hydrophilic black carbon aerosol
215.69|98|||aersdmbchphob||215069|kg m**-2 s**-1|Sedimentation of hydrophobic black carbon aerosol
215.70|98|||aersdmbchphil||215070|kg m**-2 s**-1|Sedimentation of hydrophilic black carbon aerosol
215.71|98|||aerwdlsbchphob||215071|kg m**-2 s**-1|Wet deposition of hydrophobic black carbon aerosol by large-scale precipitation
215.72|98|||aerwdlsbchphil||215072|kg m**-2 s**-1|Wet deposition of hydrophilic black carbon aerosol by large-scale precipitation
215.73|98|||aerwdccbchphob||215073|kg m**-2 s**-1|Wet deposition of hydrophobic black carbon aerosol by convective precipitation
215.74|98|||aerwdccbchphil||215074|kg m**-2 s**-1|Wet deposition of hydrophilic black carbon aerosol by convective precipitation
215.75|98|||aerngtbchphob||215075|kg m**-2 s**-1|Negative fixer of hydrophobic black carbon aerosol
215.76|98|||aerngtbchphil||215076|kg m**-2 s**-1|Negative fixer of hydrophilic black carbon aerosol
215.77|98|||aermssbchphob||215077|kg m**-2|Vertically integrated mass of hydrophobic black carbon aerosol
215.78|98|||aermssbchphil||215078|kg m**-2|Vertically integrated mass of hydrophilic black carbon aerosol
215.79|98|||aerodbchphob||215079|~|Hydrophobic black carbon aerosol optical depth
215.80|98|||aerodbchphil||215080|~|Hydrophilic black carbon aerosol optical depth
215.81|98|||aersrcsu||215081|kg m**-2 s**-1|Source/gain of sulphate aerosol
215.82|98|||aerddpsu||215082|kg m**-2 s**-1|Dry deposition of sulphate aerosol
215.83|98|||aersdmsu||215083|kg m**-2 s**-1|Sedimentation of sulphate aerosol
215.84|98|||aerwdlssu||215084|kg m**-2 s**-1|Wet deposition of sulphate aerosol by large-scale precipitation
215.85|98|||aerwdccsu||215085|kg m**-2 s**-1|Wet deposition of sulphate aerosol by convective precipitation
215.86|98|||aerngtsu||215086|kg m**-2 s**-1|Negative fixer of sulphate aerosol
215.87|98|||aermsssu||215087|kg m**-2|Vertically integrated mass of sulphate aerosol
215.88|98|||aerodsu||215088|~|Sulphate aerosol optical depth
215.89|98|||accaod550||215089|s|Accumulated total aerosol optical depth at 550 nm
215.90|98|||aluvpsn||215090|(0 - 1)|Effective (snow effect included) UV visible albedo for direct radiation
215.91|98|||aerdep10si||215091|kg s**2 m**-5|10 metre wind speed dust emission potential
215.92|98|||aerdep10fg||215092|kg s**2 m**-5|10 metre wind gustiness dust emission potential
215.93|98|||aot532||215093|dimensionless|Total aerosol optical thickness at 532 nm
215.94|98|||naot532||215094|dimensionless|Natural (sea-salt and dust) aerosol optical thickness at 532 nm
215.95|98|||aaot532||215095|dimensionless|Anthropogenic (black carbon, organic matter, sulphate) aerosol optical thickness at 532 nm
215.96|98|||aodabs340||215096|~|Total absorption aerosol optical depth at 340 nm
215.97|98|||aodabs355||215097|~|Total absorption aerosol optical depth at 355 nm
215.98|98|||aodabs380||215098|~|Total absorption aerosol optical depth at 380 nm
215.99|98|||aodabs400||215099|~|Total absorption aerosol optical depth at 400 nm
215.100|98|||aodabs440||215100|~|Total absorption aerosol optical depth at 440 nm
215.101|98|||aodabs469||215101|~|Total absorption aerosol optical depth at 469 nm
215.102|98|||aodabs500||215102|~|Total absorption aerosol optical depth at 500 nm
215.103|98|||aodabs532||215103|~|Total absorption aerosol optical depth at 532 nm
215.104|98|||aodabs550||215104|~|Total absorption aerosol optical depth at 550 nm
215.105|98|||aodabs645||215105|~|Total absorption aerosol optical depth at 645 nm
215.106|98|||aodabs670||215106|~|Total absorption aerosol optical depth at 670 nm
215.107|98|||aodabs800||215107|~|Total absorption aerosol optical depth at 800 nm
215.108|98|||aodabs858||215108|~|Total absorption aerosol optical depth at 858 nm
215.109|98|||aodabs865||215109|~|Total absorption aerosol optical depth at 865 nm
215.110|98|||aodabs1020||215110|~|Total absorption aerosol optical depth at 1020 nm
215.111|98|||aodabs1064||215111|~|Total absorption aerosol optical depth at 1064 nm
215.112|98|||aodabs1240||215112|~|Total absorption aerosol optical depth at 1240 nm
215.113|98|||aodabs1640||215113|~|Total absorption aerosol optical depth at 1640 nm
215.114|98|||aodfm340||215114|~|Total fine mode (r < 0.5 um) aerosol optical depth at 340 nm
215.115|98|||aodfm355||215115|~|Total fine mode (r < 0.5 um) aerosol optical depth at 355 nm
215.116|98|||aodfm380||215116|~|Total fine mode (r < 0.5 um) aerosol optical depth at 380 nm
215.117|98|||aodfm400||215117|~|Total fine mode (r < 0.5 um) aerosol optical depth at 400 nm
215.118|98|||aodfm440||215118|~|Total fine mode (r < 0.5 um) aerosol optical depth at 440 nm
215.119|98|||aodfm469||215119|~|Total fine mode (r < 0.5 um) aerosol optical depth at 469 nm
215.120|98|||aodfm500||215120|~|Total fine mode (r < 0.5 um) aerosol optical depth at 500 nm
215.121|98|||aodfm532||215121|~|Total fine mode (r < 0.5 um) aerosol optical depth at 532 nm
215.122|98|||aodfm550||215122|~|Total fine mode (r < 0.5 um) aerosol optical depth at 550 nm
215.123|98|||aodfm645||215123|~|Total fine mode (r < 0.5 um) aerosol optical depth at 645 nm
215.124|98|||aodfm670||215124|~|Total fine mode (r < 0.5 um) aerosol optical depth at 670 nm
215.125|98|||aodfm800||215125|~|Total fine mode (r < 0.5 um) aerosol optical depth at 800 nm
215.126|98|||aodfm858||215126|~|Total fine mode (r < 0.5 um) aerosol optical depth at 858 nm
215.127|98|||aodfm865||215127|~|Total fine mode (r < 0.5 um) aerosol optical depth at 865 nm
215.128|98|||aodfm1020||215128|~|Total fine mode (r < 0.5 um) aerosol optical depth at 1020 nm
215.129|98|||aodfm1064||215129|~|Total fine mode (r < 0.5 um) aerosol optical depth at 1064 nm
215.130|98|||aodfm1240||215130|~|Total fine mode (r < 0.5 um) aerosol optical depth at 1240 nm
215.131|98|||aodfm1640||215131|~|Total fine mode (r < 0.5 um) aerosol optical depth at 1640 nm
215.132|98|||ssa340||215132|(0 - 1)|Single scattering albedo at 340 nm
215.133|98|||ssa355||215133|(0 - 1)|Single scattering albedo at 355 nm
215.134|98|||ssa380||215134|(0 - 1)|Single scattering albedo at 380 nm
215.135|98|||ssa400||215135|(0 - 1)|Single scattering albedo at 400 nm
215.136|98|||ssa440||215136|(0 - 1)|Single scattering albedo at 440 nm
215.137|98|||ssa469||215137|(0 - 1)|Single scattering albedo at 469 nm
215.138|98|||ssa500||215138|(0 - 1)|Single scattering albedo at 500 nm
215.139|98|||ssa532||215139|(0 - 1)|Single scattering albedo at 532 nm
215.140|98|||ssa550||215140|(0 - 1)|Single scattering albedo at 550 nm
215.141|98|||ssa645||215141|(0 - 1)|Single scattering albedo at 645 nm
215.142|98|||ssa670||215142|(0 - 1)|Single scattering albedo at 670 nm
215.143|98|||ssa800||215143|(0 - 1)|Single scattering albedo at 800 nm
215.144|98|||ssa858||215144|(0 - 1)|Single scattering albedo at 858 nm
215.145|98|||ssa865||215145|(0 - 1)|Single scattering albedo at 865 nm
215.146|98|||ssa1020||215146|(0 - 1)|Single scattering albedo at 1020 nm
215.147|98|||ssa1064||215147|(0 - 1)|Single scattering albedo at 1064 nm
215.148|98|||ssa1240||215148|(0 - 1)|Single scattering albedo at 1240 nm
215.149|98|||ssa1640||215149|(0 - 1)|Single scattering albedo at 1640 nm
215.150|98|||asymmetry340||215150|~|Asymmetry factor at 340 nm
215.151|98|||asymmetry355||215151|~|Asymmetry factor at 355 nm
215.152|98|||asymmetry380||215152|~|Asymmetry factor at 380 nm
215.153|98|||asymmetry400||215153|~|Asymmetry factor at 400 nm
215.154|98|||asymmetry440||215154|~|Asymmetry factor at 440 nm
215.155|98|||asymmetry469||215155|~|Asymmetry factor at 469 nm
215.156|98|||asymmetry500||215156|~|Asymmetry factor at 500 nm
215.157|98|||asymmetry532||215157|~|Asymmetry factor at 532 nm
215.158|98|||asymmetry550||215158|~|Asymmetry factor at 550 nm
215.159|98|||asymmetry645||215159|~|Asymmetry factor at 645 nm
215.160|98|||asymmetry670||215160|~|Asymmetry factor at 670 nm
215.161|98|||asymmetry800||215161|~|Asymmetry factor at 800 nm
215.162|98|||asymmetry858||215162|~|Asymmetry factor at 858 nm
215.163|98|||asymmetry865||215163|~|Asymmetry factor at 865 nm
215.164|98|||asymmetry1020||215164|~|Asymmetry factor at 1020 nm
215.165|98|||asymmetry1064||215165|~|Asymmetry factor at 1064 nm
215.166|98|||asymmetry1240||215166|~|Asymmetry factor at 1240 nm
215.167|98|||asymmetry1640||215167|~|Asymmetry factor at 1640 nm
215.168|98|||aersrcso2||215168|kg m**-2 s**-1|Source/gain of sulphur dioxide
215.169|98|||aerddpso2||215169|kg m**-2 s**-1|Dry deposition of sulphur dioxide
215.170|98|||aersdmso2||215170|kg m**-2 s**-1|Sedimentation of sulphur dioxide
215.171|98|||aerwdlsso2||215171|kg m**-2 s**-1|Wet deposition of sulphur dioxide by large-scale precipitation
215.172|98|||aerwdccso2||215172|kg m**-2 s**-1|Wet deposition of sulphur dioxide by convective precipitation
215.173|98|||aerngtso2||215173|kg m**-2 s**-1|Negative fixer of sulphur dioxide
215.174|98|||aermssso2||215174|kg m**-2|Vertically integrated mass of sulphur dioxide
215.175|98|||aerodso2||215175|~|Sulphur dioxide optical depth
215.176|98|||aodabs2130||215176|~|Total absorption aerosol optical depth at 2130 nm
215.177|98|||aodfm2130||215177|~|Total fine mode (r < 0.5 um) aerosol optical depth at 2130 nm
215.178|98|||ssa2130||215178|(0 - 1)|Single scattering albedo at 2130 nm
215.179|98|||asymmetry2130||215179|~|Asymmetry factor at 2130 nm
215.180|98|||aerext355||215180|m**-1|Aerosol extinction coefficient at 355 nm
215.181|98|||aerext532||215181|m**-1|Aerosol extinction coefficient at 532 nm
215.182|98|||aerext1064||215182|m**-1|Aerosol extinction coefficient at 1064 nm
215.183|98|||aerbackscattoa355||215183|m**-1 sr**-1|Aerosol backscatter coefficient at 355 nm (from top of atmosphere)
215.184|98|||aerbackscattoa532||215184|m**-1 sr**-1|Aerosol backscatter coefficient at 532 nm (from top of atmosphere)
215.185|98|||aerbackscattoa1064||215185|m**-1 sr**-1|Aerosol backscatter coefficient at 1064 nm (from top of atmosphere)
215.186|98|||aerbackscatgnd355||215186|m**-1 sr**-1|Aerosol backscatter coefficient at 355 nm (from ground)
215.187|98|||aerbackscatgnd532||215187|m**-1 sr**-1|Aerosol backscatter coefficient at 532 nm (from ground)
215.188|98|||aerbackscatgnd1064||215188|m**-1 sr**-1|Aerosol backscatter coefficient at 1064 nm (from ground)
215.189|98|||aersrcnif||215189|kg m**-2 s**-1|Source/gain of fine-mode nitrate aerosol
215.190|98|||aersrcnic||215190|kg m**-2 s**-1|Source/gain of coarse-mode nitrate aerosol
215.191|98|||aerddpnif||215191|kg m**-2 s**-1|Dry deposition of fine-mode nitrate aerosol
215.192|98|||aerddpnic||215192|kg m**-2 s**-1|Dry deposition of coarse-mode nitrate aerosol
215.193|98|||aersdmnif||215193|kg m**-2 s**-1|Sedimentation of fine-mode nitrate aerosol
215.194|98|||aersdmnic||215194|kg m**-2 s**-1|Sedimentation of coarse-mode nitrate aerosol
215.195|98|||aerwdlnif||215195|kg m**-2 s**-1|Wet deposition of fine-mode nitrate aerosol by large-scale precipitation
215.196|98|||aerwdlnic||215196|kg m**-2 s**-1|Wet deposition of coarse-mode nitrate aerosol by large-scale precipitation
215.197|98|||aerwdcnif||215197|kg m**-2 s**-1|Wet deposition of fine-mode nitrate aerosol by convective precipitation
215.198|98|||aerwdcnic||215198|kg m**-2 s**-1|Wet deposition of coarse-mode nitrate aerosol by convective precipitation
215.199|98|||aerngtnif||215199|kg m**-2 s**-1|Negative fixer of fine-mode nitrate aerosol
215.200|98|||aerngtnic||215200|kg m**-2 s**-1|Negative fixer of coarse-mode nitrate aerosol
215.201|98|||aermssnif||215201|kg m**-2|Vertically integrated mass of fine-mode nitrate aerosol
215.202|98|||aermssnic||215202|kg m**-2|Vertically integrated mass of coarse-mode nitrate aerosol
215.203|98|||aerodnif||215203|dimensionless|Fine-mode nitrate aerosol optical depth at 550 nm
215.204|98|||aerodnic||215204|dimensionless|Coarse-mode nitrate aerosol optical depth at 550 nm
215.205|98|||aersrcam||215205|kg m**-2 s**-1|Source/gain of ammonium aerosol
215.206|98|||aerddpam||215206|kg m**-2 s**-1|Dry deposition of ammonium aerosol
215.207|98|||aersdmam||215207|kg m**-2 s**-1|Sedimentation of ammonium aerosol
215.208|98|||aerwdlam||215208|kg m**-2 s**-1|Wet deposition of ammonium aerosol by large-scale precipitation
215.209|98|||aerwdcam||215209|kg m**-2 s**-1|Wet deposition of ammonium aerosol by convective precipitation
215.210|98|||aerngtam||215210|kg m**-2 s**-1|Negative fixer of ammonium aerosol
215.211|98|||aermssam||215211|kg m**-2|Vertically integrated mass of ammonium aerosol
216.1|98|||p1_216|~|216001|~|Experimental product
216.2|98|||p2_216|~|216002|~|Experimental product
216.3|98|||p3_216|~|216003|~|Experimental product
216.4|98|||p4_216|~|216004|~|Experimental product
216.5|98|||p5_216|~|216005|~|Experimental product
216.6|98|||p6_216|~|216006|~|Experimental product
216.7|98|||p7_216|~|216007|~|Experimental product
216.8|98|||p8_216|~|216008|~|Experimental product
216.9|98|||p9_216|~|216009|~|Experimental product
216.10|98|||p10_216|~|216010|~|Experimental product
216.11|98|||p11_216|~|216011|~|Experimental product
216.12|98|||p12_216|~|216012|~|Experimental product
216.13|98|||p13_216|~|216013|~|Experimental product
216.14|98|||p14_216|~|216014|~|Experimental product
216.15|98|||p15_216|~|216015|~|Experimental product
216.16|98|||p16_216|~|216016|~|Experimental product
216.17|98|||p17_216|~|216017|~|Experimental product
216.18|98|||p18_216|~|216018|~|Experimental product
216.19|98|||p19_216|~|216019|~|Experimental product
216.20|98|||p20_216|~|216020|~|Experimental product
216.21|98|||p21_216|~|216021|~|Experimental product
216.22|98|||p22_216|~|216022|~|Experimental product
216.23|98|||p23_216|~|216023|~|Experimental product
216.24|98|||p24_216|~|216024|~|Experimental product
216.25|98|||p25_216|~|216025|~|Experimental product
216.26|98|||p26_216|~|216026|~|Experimental product
216.27|98|||p27_216|~|216027|~|Experimental product
216.28|98|||p28_216|~|216028|~|Experimental product
216.29|98|||p29_216|~|216029|~|Experimental product
216.30|98|||p30_216|~|216030|~|Experimental product
216.31|98|||p31_216|~|216031|~|Experimental product
216.32|98|||p32_216|~|216032|~|Experimental product
216.33|98|||p33_216|~|216033|~|Experimental product
216.34|98|||p34_216|~|216034|~|Experimental product
216.35|98|||p35_216|~|216035|~|Experimental product
216.36|98|||p36_216|~|216036|~|Experimental product
216.37|98|||p37_216|~|216037|~|Experimental product
216.38|98|||p38_216|~|216038|~|Experimental product
216.39|98|||p39_216|~|216039|~|Experimental product
216.40|98|||p40_216|~|216040|~|Experimental product
216.41|98|||p41_216|~|216041|~|Experimental product
216.42|98|||p42_216|~|216042|~|Experimental product
216.43|98|||p43_216|~|216043|~|Experimental product
216.44|98|||p44_216|~|216044|~|Experimental product
216.45|98|||p45_216|~|216045|~|Experimental product
216.46|98|||p46_216|~|216046|~|Experimental product
216.47|98|||p47_216|~|216047|~|Experimental product
216.48|98|||p48_216|~|216048|~|Experimental product
216.49|98|||p49_216|~|216049|~|Experimental product
216.50|98|||p50_216|~|216050|~|Experimental product
216.51|98|||p51_216|~|216051|~|Experimental product
216.52|98|||p52_216|~|216052|~|Experimental product
216.53|98|||p53_216|~|216053|~|Experimental product
216.54|98|||p54_216|~|216054|~|Experimental product
216.55|98|||p55_216|~|216055|~|Experimental product
216.56|98|||p56_216|~|216056|~|Experimental product
216.57|98|||p57_216|~|216057|~|Experimental product
216.58|98|||p58_216|~|216058|~|Experimental product
216.59|98|||p59_216|~|216059|~|Experimental product
216.60|98|||p60_216|~|216060|~|Experimental product
216.61|98|||p61_216|~|216061|~|Experimental product
216.62|98|||p62_216|~|216062|~|Experimental product
216.63|98|||p63_216|~|216063|~|Experimental product
216.64|98|||p64_216|~|216064|~|Experimental product
216.65|98|||p65_216|~|216065|~|Experimental product
216.66|98|||p66_216|~|216066|~|Experimental product
216.67|98|||p67_216|~|216067|~|Experimental product
216.68|98|||p68_216|~|216068|~|Experimental product
216.69|98|||p69_216|~|216069|~|Experimental product
216.70|98|||p70_216|~|216070|~|Experimental product
216.71|98|||p71_216|~|216071|~|Experimental product
216.72|98|||p72_216|~|216072|~|Experimental product
216.73|98|||p73_216|~|216073|~|Experimental product
216.74|98|||p74_216|~|216074|~|Experimental product
216.75|98|||p75_216|~|216075|~|Experimental product
216.76|98|||p76_216|~|216076|~|Experimental product
216.77|98|||p77_216|~|216077|~|Experimental product
216.78|98|||p78_216|~|216078|~|Experimental product
216.79|98|||p79_216|~|216079|~|Experimental product
216.80|98|||p80_216|~|216080|~|Experimental product
216.81|98|||p81_216|~|216081|~|Experimental product
216.82|98|||p82_216|~|216082|~|Experimental product
216.83|98|||p83_216|~|216083|~|Experimental product
216.84|98|||p84_216|~|216084|~|Experimental product
216.85|98|||p85_216|~|216085|~|Experimental product
216.86|98|||p86_216|~|216086|~|Experimental product
216.87|98|||p87_216|~|216087|~|Experimental product
216.88|98|||p88_216|~|216088|~|Experimental product
216.89|98|||p89_216|~|216089|~|Experimental product
216.90|98|||p90_216|~|216090|~|Experimental product
216.91|98|||p91_216|~|216091|~|Experimental product
216.92|98|||p92_216|~|216092|~|Experimental product
216.93|98|||p93_216|~|216093|~|Experimental product
216.94|98|||p94_216|~|216094|~|Experimental product
216.95|98|||p95_216|~|216095|~|Experimental product
216.96|98|||p96_216|~|216096|~|Experimental product
216.97|98|||p97_216|~|216097|~|Experimental product
216.98|98|||p98_216|~|216098|~|Experimental product
216.99|98|||p99_216|~|216099|~|Experimental product
216.100|98|||p100_216|~|216100|~|Experimental product
216.101|98|||p101_216|~|216101|~|Experimental product
216.102|98|||p102_216|~|216102|~|Experimental product
216.103|98|||p103_216|~|216103|~|Experimental product
216.104|98|||p104_216|~|216104|~|Experimental product
216.105|98|||p105_216|~|216105|~|Experimental product
216.106|98|||p106_216|~|216106|~|Experimental product
216.107|98|||p107_216|~|216107|~|Experimental product
216.108|98|||p108_216|~|216108|~|Experimental product
216.109|98|||p109_216|~|216109|~|Experimental product
216.110|98|||p110_216|~|216110|~|Experimental product
216.111|98|||p111_216|~|216111|~|Experimental product
216.112|98|||p112_216|~|216112|~|Experimental product
216.113|98|||p113_216|~|216113|~|Experimental product
216.114|98|||p114_216|~|216114|~|Experimental product
216.115|98|||p115_216|~|216115|~|Experimental product
216.116|98|||p116_216|~|216116|~|Experimental product
216.117|98|||p117_216|~|216117|~|Experimental product
216.118|98|||p118_216|~|216118|~|Experimental product
216.119|98|||p119_216|~|216119|~|Experimental product
216.120|98|||p120_216|~|216120|~|Experimental product
216.121|98|||p121_216|~|216121|~|Experimental product
216.122|98|||p122_216|~|216122|~|Experimental product
216.123|98|||p123_216|~|216123|~|Experimental product
216.124|98|||p124_216|~|216124|~|Experimental product
216.125|98|||p125_216|~|216125|~|Experimental product
216.126|98|||p126_216|~|216126|~|Experimental product
216.127|98|||p127_216|~|216127|~|Experimental product
216.128|98|||p128_216|~|216128|~|Experimental product
216.129|98|||p129_216|~|216129|~|Experimental product
216.130|98|||p130_216|~|216130|~|Experimental product
216.131|98|||p131_216|~|216131|~|Experimental product
216.132|98|||p132_216|~|216132|~|Experimental product
216.133|98|||p133_216|~|216133|~|Experimental product
216.134|98|||p134_216|~|216134|~|Experimental product
216.135|98|||p135_216|~|216135|~|Experimental product
216.136|98|||p136_216|~|216136|~|Experimental product
216.137|98|||p137_216|~|216137|~|Experimental product
216.138|98|||p138_216|~|216138|~|Experimental product
216.139|98|||p139_216|~|216139|~|Experimental product
216.140|98|||p140_216|~|216140|~|Experimental product
216.141|98|||p141_216|~|216141|~|Experimental product
216.142|98|||p142_216|~|216142|~|Experimental product
216.143|98|||p143_216|~|216143|~|Experimental product
216.144|98|||p144_216|~|216144|~|Experimental product
216.145|98|||p145_216|~|216145|~|Experimental product
216.146|98|||p146_216|~|216146|~|Experimental product
216.147|98|||p147_216|~|216147|~|Experimental product
216.148|98|||p148_216|~|216148|~|Experimental product
216.149|98|||p149_216|~|216149|~|Experimental product
216.150|98|||p150_216|~|216150|~|Experimental product
216.151|98|||p151_216|~|216151|~|Experimental product
216.152|98|||p152_216|~|216152|~|Experimental product
216.153|98|||p153_216|~|216153|~|Experimental product
216.154|98|||p154_216|~|216154|~|Experimental product
216.155|98|||p155_216|~|216155|~|Experimental product
216.156|98|||p156_216|~|216156|~|Experimental product
216.157|98|||p157_216|~|216157|~|Experimental product
216.158|98|||p158_216|~|216158|~|Experimental product
216.159|98|||p159_216|~|216159|~|Experimental product
216.160|98|||p160_216|~|216160|~|Experimental product
216.161|98|||p161_216|~|216161|~|Experimental product
216.162|98|||p162_216|~|216162|~|Experimental product
216.163|98|||p163_216|~|216163|~|Experimental product
216.164|98|||p164_216|~|216164|~|Experimental product
216.165|98|||p165_216|~|216165|~|Experimental product
216.166|98|||p166_216|~|216166|~|Experimental product
216.167|98|||p167_216|~|216167|~|Experimental product
216.168|98|||p168_216|~|216168|~|Experimental product
216.169|98|||p169_216|~|216169|~|Experimental product
216.170|98|||p170_216|~|216170|~|Experimental product
216.171|98|||p171_216|~|216171|~|Experimental product
216.172|98|||p172_216|~|216172|~|Experimental product
216.173|98|||p173_216|~|216173|~|Experimental product
216.174|98|||p174_216|~|216174|~|Experimental product
216.175|98|||p175_216|~|216175|~|Experimental product
216.176|98|||p176_216|~|216176|~|Experimental product
216.177|98|||p177_216|~|216177|~|Experimental product
216.178|98|||p178_216|~|216178|~|Experimental product
216.179|98|||p179_216|~|216179|~|Experimental product
216.180|98|||p180_216|~|216180|~|Experimental product
216.181|98|||p181_216|~|216181|~|Experimental product
216.182|98|||p182_216|~|216182|~|Experimental product
216.183|98|||p183_216|~|216183|~|Experimental product
216.184|98|||p184_216|~|216184|~|Experimental product
216.185|98|||p185_216|~|216185|~|Experimental product
216.186|98|||p186_216|~|216186|~|Experimental product
216.187|98|||p187_216|~|216187|~|Experimental product
216.188|98|||p188_216|~|216188|~|Experimental product
216.189|98|||p189_216|~|216189|~|Experimental product
216.190|98|||p190_216|~|216190|~|Experimental product
216.191|98|||p191_216|~|216191|~|Experimental product
216.192|98|||p192_216|~|216192|~|Experimental product
216.193|98|||p193_216|~|216193|~|Experimental product
216.194|98|||p194_216|~|216194|~|Experimental product
216.195|98|||p195_216|~|216195|~|Experimental product
216.196|98|||p196_216|~|216196|~|Experimental product
216.197|98|||p197_216|~|216197|~|Experimental product
216.198|98|||p198_216|~|216198|~|Experimental product
216.199|98|||p199_216|~|216199|~|Experimental product
216.200|98|||p200_216|~|216200|~|Experimental product
216.201|98|||p201_216|~|216201|~|Experimental product
216.202|98|||p202_216|~|216202|~|Experimental product
216.203|98|||p203_216|~|216203|~|Experimental product
216.204|98|||p204_216|~|216204|~|Experimental product
216.205|98|||p205_216|~|216205|~|Experimental product
216.206|98|||p206_216|~|216206|~|Experimental product
216.207|98|||p207_216|~|216207|~|Experimental product
216.208|98|||p208_216|~|216208|~|Experimental product
216.209|98|||p209_216|~|216209|~|Experimental product
216.210|98|||p210_216|~|216210|~|Experimental product
216.211|98|||p211_216|~|216211|~|Experimental product
216.212|98|||p212_216|~|216212|~|Experimental product
216.213|98|||p213_216|~|216213|~|Experimental product
216.214|98|||p214_216|~|216214|~|Experimental product
216.215|98|||p215_216|~|216215|~|Experimental product
216.216|98|||p216_216|~|216216|~|Experimental product
216.217|98|||p217_216|~|216217|~|Experimental product
216.218|98|||p218_216|~|216218|~|Experimental product
216.219|98|||p219_216|~|216219|~|Experimental product
216.220|98|||p220_216|~|216220|~|Experimental product
216.221|98|||p221_216|~|216221|~|Experimental product
216.222|98|||p222_216|~|216222|~|Experimental product
216.223|98|||p223_216|~|216223|~|Experimental product
216.224|98|||p224_216|~|216224|~|Experimental product
216.225|98|||p225_216|~|216225|~|Experimental product
216.226|98|||p226_216|~|216226|~|Experimental product
216.227|98|||p227_216|~|216227|~|Experimental product
216.228|98|||p228_216|~|216228|~|Experimental product
216.229|98|||p229_216|~|216229|~|Experimental product
216.230|98|||p230_216|~|216230|~|Experimental product
216.231|98|||p231_216|~|216231|~|Experimental product
216.232|98|||p232_216|~|216232|~|Experimental product
216.233|98|||p233_216|~|216233|~|Experimental product
216.234|98|||p234_216|~|216234|~|Experimental product
216.235|98|||p235_216|~|216235|~|Experimental product
216.236|98|||p236_216|~|216236|~|Experimental product
216.237|98|||p237_216|~|216237|~|Experimental product
216.238|98|||p238_216|~|216238|~|Experimental product
216.239|98|||p239_216|~|216239|~|Experimental product
216.240|98|||p240_216|~|216240|~|Experimental product
216.241|98|||p241_216|~|216241|~|Experimental product
216.242|98|||p242_216|~|216242|~|Experimental product
216.243|98|||p243_216|~|216243|~|Experimental product
216.244|98|||p244_216|~|216244|~|Experimental product
216.245|98|||p245_216|~|216245|~|Experimental product
216.246|98|||p246_216|~|216246|~|Experimental product
216.247|98|||p247_216|~|216247|~|Experimental product
216.248|98|||p248_216|~|216248|~|Experimental product
216.249|98|||p249_216|~|216249|~|Experimental product
216.250|98|||p250_216|~|216250|~|Experimental product
216.251|98|||p251_216|~|216251|~|Experimental product
216.252|98|||p252_216|~|216252|~|Experimental product
216.253|98|||p253_216|~|216253|~|Experimental product
216.254|98|||p254_216|~|216254|~|Experimental product
216.255|98|||p255_216|~|216255|~|Experimental product
217.3|98|||h2o2||217003|kg kg**-1|Hydrogen peroxide|mass_fraction_of_hydrogen_peroxide_in_air
217.4|98|||ch4_c||217004|kg kg**-1|Methane (chemistry)|mass_fraction_of_methane_in_air
217.6|98|||hno3||217006|kg kg**-1|Nitric acid|mass_fraction_of_nitric_acid_in_air
217.7|98|||ch3ooh||217007|kg kg**-1|Methyl peroxide
217.9|98|||par||217009|kg kg**-1|Paraffins
217.10|98|||c2h4||217010|kg kg**-1|Ethene|mass_fraction_of_ethene_in_air
217.11|98|||ole||217011|kg kg**-1|Olefins
217.12|98|||ald2||217012|kg kg**-1|Aldehydes
217.13|98|||pan||217013|kg kg**-1|Peroxyacetyl nitrate|mass_fraction_of_peroxyacetyl_nitrate_in_air
217.14|98|||rooh||217014|kg kg**-1|Peroxides
217.15|98|||onit||217015|kg kg**-1|Organic nitrates
217.16|98|||c5h8||217016|kg kg**-1|Isoprene|mass_fraction_of_isoprene_in_air
217.18|98|||dms||217018|kg kg**-1|Dimethyl sulfide|mass_fraction_of_dimethyl_sulfide_in_air
217.19|98|||nh3||217019|kg kg**-1|Ammonia mass mixing ratio|mass_fraction_of_ammonia_in_air
217.20|98|||so4||217020|kg kg**-1|Sulfate
217.21|98|||nh4||217021|kg kg**-1|Ammonium
217.22|98|||msa||217022|kg kg**-1|Methane sulfonic acid
217.23|98|||ch3cocho||217023|kg kg**-1|Methyl glyoxal
217.24|98|||o3s||217024|kg kg**-1|Stratospheric ozone
217.26|98|||pb||217026|kg kg**-1|Lead
217.27|98|||no||217027|kg kg**-1|Nitrogen monoxide mass mixing ratio|mass_fraction_of_nitrogen_monoxide_in_air
217.28|98|||ho2||217028|kg kg**-1|Hydroperoxy radical
217.29|98|||ch3o2||217029|kg kg**-1|Methylperoxy radical
217.30|98|||oh||217030|kg kg**-1|Hydroxyl radical|mass_fraction_of_hydroxyl_radical_in_air
217.32|98|||no3||217032|kg kg**-1|Nitrate radical|mass_fraction_of_nitrate_radical_in_air
217.33|98|||n2o5||217033|kg kg**-1|Dinitrogen pentoxide|mass_fraction_of_dinitrogen_pentoxide_in_air
217.34|98|||ho2no2||217034|kg kg**-1|Pernitric acid
217.35|98|||c2o3||217035|kg kg**-1|Peroxy acetyl radical
217.36|98|||ror||217036|kg kg**-1|Organic ethers
217.37|98|||rxpar||217037|kg kg**-1|PAR budget corrector
217.38|98|||xo2||217038|kg kg**-1|NO to NO2 operator
217.39|98|||xo2n||217039|kg kg**-1|NO to alkyl nitrate operator
217.40|98|||nh2||217040|kg kg**-1|Amine
217.41|98|||psc||217041|kg kg**-1|Polar stratospheric cloud
217.42|98|||ch3oh||217042|kg kg**-1|Methanol|mass_fraction_of_methanol_in_air
217.43|98|||hcooh||217043|kg kg**-1|Formic acid|mass_fraction_of_formic_acid_in_air
217.44|98|||mcooh||217044|kg kg**-1|Methacrylic acid
217.45|98|||c2h6||217045|kg kg**-1|Ethane|mass_fraction_of_ethane_in_air
217.46|98|||c2h5oh||217046|kg kg**-1|Ethanol|mass_fraction_of_ethanol_in_air
217.47|98|||c3h8||217047|kg kg**-1|Propane|mass_fraction_of_propane_in_air
217.48|98|||c3h6||217048|kg kg**-1|Propene|mass_fraction_of_propene_in_air
217.49|98|||c10h16||217049|kg kg**-1|Terpenes|mass_fraction_of_terpenes_in_air
217.50|98|||ispd||217050|kg kg**-1|Methacrolein MVK
217.51|98|||no3_a||217051|kg kg**-1|Nitrate
217.52|98|||ch3coch3||217052|kg kg**-1|Acetone
217.53|98|||aco2||217053|kg kg**-1|Acetone product
217.54|98|||ic3h7o2||217054|kg kg**-1|IC3H7O2
217.55|98|||hypropo2||217055|kg kg**-1|HYPROPO2
217.56|98|||noxa||217056|kg kg**-1|Nitrogen oxides Transp
218.3|98|||tc_h2o2||218003|kg m**-2|Total column hydrogen peroxide|atmosphere_mass_content_of_hydrogen_peroxide
218.4|98|||tc_ch4||218004|kg m**-2|Total column methane|atmosphere_mass_content_of_methane
218.6|98|||tc_hno3||218006|kg m**-2|Total column nitric acid|atmosphere_mass_content_of_nitric_acid
218.7|98|||tc_ch3ooh||218007|kg m**-2|Total column methyl peroxide
218.9|98|||tc_par||218009|kg m**-2|Total column paraffins
218.10|98|||tc_c2h4||218010|kg m**-2|Total column ethene|atmosphere_mass_content_of_ethene
218.11|98|||tc_ole||218011|kg m**-2|Total column olefins
218.12|98|||tc_ald2||218012|kg m**-2|Total column aldehydes
218.13|98|||tc_pan||218013|kg m**-2|Total column  peroxyacetyl nitrate|atmosphere_mass_content_of_peroxyacetyl_nitrate
218.14|98|||tc_rooh||218014|kg m**-2|Total column peroxides
218.15|98|||tc_onit||218015|kg m**-2|Total column organic nitrates
218.16|98|||tc_c5h8||218016|kg m**-2|Total column  isoprene|atmosphere_mass_content_of_isoprene
218.18|98|||tc_dms||218018|kg m**-2|Total column dimethyl sulfide|atmosphere_mass_content_of_dimethyl_sulfide
218.19|98|||tc_nh3||218019|kg m**-2|Total column ammonia|atmosphere_mass_content_of_ammonia
218.20|98|||tc_so4||218020|kg m**-2|Total column  sulfate|atmosphere_mass_content_of_sulfate
218.21|98|||tc_nh4||218021|kg m**-2|Total column ammonium
218.22|98|||tc_msa||218022|kg m**-2|Total column  methane sulfonic acid
218.23|98|||tc_ch3cocho||218023|kg m**-2|Total column methyl glyoxal
218.24|98|||tc_o3s||218024|kg m**-2|Total column stratospheric ozone
218.26|98|||tc_pb||218026|kg m**-2|Total column  lead
218.27|98|||tc_no||218027|kg m**-2|Total column nitrogen monoxide|atmosphere_mass_content_of_nitrogen_monoxide
218.28|98|||tc_ho2||218028|kg m**-2|Total column hydroperoxy radical
218.29|98|||tc_ch3o2||218029|kg m**-2|Total column methylperoxy radical
218.30|98|||tc_oh||218030|kg m**-2|Total column hydroxyl radical|atmosphere_mass_content_of_hydroxyl_radical
218.32|98|||tc_no3||218032|kg m**-2|Total column nitrate radical|atmosphere_mass_content_of_nitrate_radical
218.33|98|||tc_n2o5||218033|kg m**-2|Total column dinitrogen pentoxide|atmosphere_mass_content_of_dinitrogen_pentoxide
218.34|98|||tc_ho2no2||218034|kg m**-2|Total column pernitric acid
218.35|98|||tc_c2o3||218035|kg m**-2|Total column peroxy acetyl radical
218.36|98|||tc_ror||218036|kg m**-2|Total column  organic ethers
218.37|98|||tc_rxpar||218037|kg m**-2|Total column PAR budget corrector
218.38|98|||tc_xo2||218038|kg m**-2|Total column NO to NO2 operator
218.39|98|||tc_xo2n||218039|kg m**-2|Total column NO to alkyl nitrate operator
218.40|98|||tc_nh2||218040|kg m**-2|Total column amine
218.41|98|||tc_psc||218041|kg m**-2|Total column  polar stratospheric cloud
218.42|98|||tc_ch3oh||218042|kg m**-2|Total column methanol|atmosphere_mass_content_of_methanol
218.43|98|||tc_hcooh||218043|kg m**-2|Total column formic acid|atmosphere_mass_content_of_formic_acid
218.44|98|||tc_mcooh||218044|kg m**-2|Total column  methacrylic acid
218.45|98|||tc_c2h6||218045|kg m**-2|Total column  ethane|atmosphere_mass_content_of_ethane
218.46|98|||tc_c2h5oh||218046|kg m**-2|Total column ethanol|atmosphere_mass_content_of_ethanol
218.47|98|||tc_c3h8||218047|kg m**-2|Total column propane|atmosphere_mass_content_of_propane
218.48|98|||tc_c3h6||218048|kg m**-2|Total column propene|atmosphere_mass_content_of_propene
218.49|98|||tc_c10h16||218049|kg m**-2|Total column terpenes|atmosphere_mass_content_of_terpenes
218.50|98|||tc_ispd||218050|kg m**-2|Total column methacrolein MVK
218.51|98|||tc_no3_a||218051|kg m**-2|Total column nitrate
218.52|98|||tc_ch3coch3||218052|kg m**-2|Total column acetone
218.53|98|||tc_aco2||218053|kg m**-2|Total column acetone product
218.54|98|||tc_ic3h7o2||218054|kg m**-2|Total column IC3H7O2
218.55|98|||tc_hypropo2||218055|kg m**-2|Total column HYPROPO2
218.56|98|||tc_noxa||218056|kg m**-2|Total column nitrogen oxides Transp
219.1|98|||e_go3||219001|kg m**-2 s**-1|Ozone emissions
219.2|98|||e_nox||219002|kg m**-2 s**-1|Nitrogen oxides emissions
219.3|98|||e_h2o2||219003|kg m**-2 s**-1|Hydrogen peroxide emissions
219.4|98|||e_ch4||219004|kg m**-2 s**-1|Methane emissions
219.5|98|||e_co||219005|kg m**-2 s**-1|Carbon monoxide emissions
219.6|98|||e_hno3||219006|kg m**-2 s**-1|Nitric acid emissions
219.7|98|||e_ch3ooh||219007|kg m**-2 s**-1|Methyl peroxide emissions
219.8|98|||e_hcho||219008|kg m**-2 s**-1|Formaldehyde emissions
219.9|98|||e_par||219009|kg m**-2 s**-1|Paraffins emissions
219.10|98|||e_c2h4||219010|kg m**-2 s**-1|Ethene emissions
219.11|98|||e_ole||219011|kg m**-2 s**-1|Olefins emissions
219.12|98|||e_ald2||219012|kg m**-2 s**-1|Aldehydes emissions
219.13|98|||e_pan||219013|kg m**-2 s**-1|Peroxyacetyl nitrate emissions
219.14|98|||e_rooh||219014|kg m**-2 s**-1|Peroxides emissions
219.15|98|||e_onit||219015|kg m**-2 s**-1|Organic nitrates emissions
219.16|98|||e_c5h8||219016|kg m**-2 s**-1|Isoprene emissions
219.17|98|||e_so2||219017|kg m**-2 s**-1|Sulfur dioxide emissions
219.18|98|||e_dms||219018|kg m**-2 s**-1|Dimethyl sulfide emissions
219.19|98|||e_nh3||219019|kg m**-2 s**-1|Ammonia emissions
219.20|98|||e_so4||219020|kg m**-2 s**-1|Sulfate emissions
219.21|98|||e_nh4||219021|kg m**-2 s**-1|Ammonium emissions
219.22|98|||e_msa||219022|kg m**-2 s**-1|Methane sulfonic acid emissions
219.23|98|||e_ch3cocho||219023|kg m**-2 s**-1|Methyl glyoxal emissions
219.24|98|||e_o3s||219024|kg m**-2 s**-1|Stratospheric ozone emissions
219.25|98|||e_ra||219025|kg m**-2 s**-1|Radon emissions
219.26|98|||e_pb||219026|kg m**-2 s**-1|Lead emissions
219.27|98|||e_no||219027|kg m**-2 s**-1|Nitrogen monoxide emissions
219.28|98|||e_ho2||219028|kg m**-2 s**-1|Hydroperoxy radical emissions
219.29|98|||e_ch3o2||219029|kg m**-2 s**-1|Methylperoxy radical emissions
219.30|98|||e_oh||219030|kg m**-2 s**-1|Hydroxyl radical emissions
219.31|98|||e_no2||219031|kg m**-2 s**-1|Nitrogen dioxide emissions
219.32|98|||e_no3||219032|kg m**-2 s**-1|Nitrate radical emissions
219.33|98|||e_n2o5||219033|kg m**-2 s**-1|Dinitrogen pentoxide emissions
219.34|98|||e_ho2no2||219034|kg m**-2 s**-1|Pernitric acid emissions
219.35|98|||e_c2o3||219035|kg m**-2 s**-1|Peroxy acetyl radical emissions
219.36|98|||e_ror||219036|kg m**-2 s**-1|Organic ethers emissions
219.37|98|||e_rxpar||219037|kg m**-2 s**-1|PAR budget corrector emissions
219.38|98|||e_xo2||219038|kg m**-2 s**-1|NO to NO2 operator emissions
219.39|98|||e_xo2n||219039|kg m**-2 s**-1|NO to alkyl nitrate operator emissions
219.40|98|||e_nh2||219040|kg m**-2 s**-1|Amine emissions
219.41|98|||e_psc||219041|kg m**-2 s**-1|Polar stratospheric cloud emissions
219.42|98|||e_ch3oh||219042|kg m**-2 s**-1|Methanol emissions
219.43|98|||e_hcooh||219043|kg m**-2 s**-1|Formic acid emissions
219.44|98|||e_mcooh||219044|kg m**-2 s**-1|Methacrylic acid emissions
219.45|98|||e_c2h6||219045|kg m**-2 s**-1|Ethane emissions
219.46|98|||e_c2h5oh||219046|kg m**-2 s**-1|Ethanol emissions
219.47|98|||e_c3h8||219047|kg m**-2 s**-1|Propane emissions
219.48|98|||e_c3h6||219048|kg m**-2 s**-1|Propene emissions
219.49|98|||e_c10h16||219049|kg m**-2 s**-1|Terpenes emissions
219.50|98|||e_ispd||219050|kg m**-2 s**-1|Methacrolein MVK  emissions
219.51|98|||e_no3_a||219051|kg m**-2 s**-1|Nitrate emissions
219.52|98|||e_ch3coch3||219052|kg m**-2 s**-1|Acetone emissions
219.53|98|||e_aco2||219053|kg m**-2 s**-1|Acetone product emissions
219.54|98|||e_ic3h7o2||219054|kg m**-2 s**-1|IC3H7O2 emissions
219.55|98|||e_hypropo2||219055|kg m**-2 s**-1|HYPROPO2 emissions
219.56|98|||e_noxa||219056|kg m**-2 s**-1|Nitrogen oxides Transp emissions
220.228|98|||tpoc||220228|dimensionless|Total precipitation observation count
221.1|98|||dv_go3||221001|m s**-1|Ozone deposition velocity
221.2|98|||dv_nox||221002|m s**-1|Nitrogen oxides deposition velocity
221.3|98|||dv_h2o2||221003|m s**-1|Hydrogen peroxide deposition velocity
221.4|98|||dv_ch4||221004|m s**-1|Methane deposition velocity
221.5|98|||dv_co||221005|m s**-1|Carbon monoxide deposition velocity
221.6|98|||dv_hno3||221006|m s**-1|Nitric acid deposition velocity
221.7|98|||dv_ch3ooh||221007|m s**-1|Methyl peroxide deposition velocity
221.8|98|||dv_hcho||221008|m s**-1|Formaldehyde deposition velocity
221.9|98|||dv_par||221009|m s**-1|Paraffins deposition velocity
221.10|98|||dv_c2h4||221010|m s**-1|Ethene deposition velocity
221.11|98|||dv_ole||221011|m s**-1|Olefins deposition velocity
221.12|98|||dv_ald2||221012|m s**-1|Aldehydes deposition velocity
221.13|98|||dv_pan||221013|m s**-1|Peroxyacetyl nitrate deposition velocity
221.14|98|||dv_rooh||221014|m s**-1|Peroxides deposition velocity
221.15|98|||dv_onit||221015|m s**-1|Organic nitrates deposition velocity
221.16|98|||dv_c5h8||221016|m s**-1|Isoprene deposition velocity
221.17|98|||dv_so2||221017|m s**-1|Sulfur dioxide deposition velocity
221.18|98|||dv_dms||221018|m s**-1|Dimethyl sulfide deposition velocity
221.19|98|||dv_nh3||221019|m s**-1|Ammonia deposition velocity
221.20|98|||dv_so4||221020|m s**-1|Sulfate deposition velocity
221.21|98|||dv_nh4||221021|m s**-1|Ammonium deposition velocity
221.22|98|||dv_msa||221022|m s**-1|Methane sulfonic acid deposition velocity
221.23|98|||dv_ch3cocho||221023|m s**-1|Methyl glyoxal deposition velocity
221.24|98|||dv_o3s||221024|m s**-1|Stratospheric ozone deposition velocity
221.25|98|||dv_ra||221025|m s**-1|Radon deposition velocity
221.26|98|||dv_pb||221026|m s**-1|Lead deposition velocity
221.27|98|||dv_no||221027|m s**-1|Nitrogen monoxide deposition velocity
221.28|98|||dv_ho2||221028|m s**-1|Hydroperoxy radical deposition velocity
221.29|98|||dv_ch3o2||221029|m s**-1|Methylperoxy radical deposition velocity
221.30|98|||dv_oh||221030|m s**-1|Hydroxyl radical deposition velocity
221.31|98|||dv_no2||221031|m s**-1|Nitrogen dioxide deposition velocity
221.32|98|||dv_no3||221032|m s**-1|Nitrate radical deposition velocity
221.33|98|||dv_n2o5||221033|m s**-1|Dinitrogen pentoxide deposition velocity
221.34|98|||dv_ho2no2||221034|m s**-1|Pernitric acid deposition velocity
221.35|98|||dv_c2o3||221035|m s**-1|Peroxy acetyl radical deposition velocity
221.36|98|||dv_ror||221036|m s**-1|Organic ethers deposition velocity
221.37|98|||dv_rxpar||221037|m s**-1|PAR budget corrector deposition velocity
221.38|98|||dv_xo2||221038|m s**-1|NO to NO2 operator deposition velocity
221.39|98|||dv_xo2n||221039|m s**-1|NO to alkyl nitrate operator deposition velocity
221.40|98|||dv_nh2||221040|m s**-1|Amine deposition velocity
221.41|98|||dv_psc||221041|m s**-1|Polar stratospheric cloud deposition velocity
221.42|98|||dv_ch3oh||221042|m s**-1|Methanol deposition velocity
221.43|98|||dv_hcooh||221043|m s**-1|Formic acid deposition velocity
221.44|98|||dv_mcooh||221044|m s**-1|Methacrylic acid deposition velocity
221.45|98|||dv_c2h6||221045|m s**-1|Ethane deposition velocity
221.46|98|||dv_c2h5oh||221046|m s**-1|Ethanol deposition velocity
221.47|98|||dv_c3h8||221047|m s**-1|Propane deposition velocity
221.48|98|||dv_c3h6||221048|m s**-1|Propene deposition velocity
221.49|98|||dv_c10h16||221049|m s**-1|Terpenes deposition velocity
221.50|98|||dv_ispd||221050|m s**-1|Methacrolein MVK  deposition velocity
221.51|98|||dv_no3_a||221051|m s**-1|Nitrate deposition velocity
221.52|98|||dv_ch3coch3||221052|m s**-1|Acetone deposition velocity
221.53|98|||dv_aco2||221053|m s**-1|Acetone product deposition velocity
221.54|98|||dv_ic3h7o2||221054|m s**-1|IC3H7O2 deposition velocity
221.55|98|||dv_hypropo2||221055|m s**-1|HYPROPO2 deposition velocity
221.56|98|||dv_noxa||221056|m s**-1|Nitrogen oxides Transp deposition velocity
228.1|98|||cin||228001|J kg**-1|Convective inhibition
228.2|98|||orog||228002|m|Orography
228.3|98|||zust||228003|m s**-1|Friction velocity
228.4|98|||mean2t||228004|K|Mean temperature at 2 metres
228.5|98|||mean10ws||228005|m s**-1|Mean of 10 metre wind speed
228.6|98|||meantcc||228006|(0 - 1)|Mean total cloud cover
228.7|98|||dl||228007|m|Lake total depth
228.8|98|||lmlt||228008|K|Lake mix-layer temperature
228.9|98|||lmld||228009|m|Lake mix-layer depth
228.10|98|||lblt||228010|K|Lake bottom temperature
228.11|98|||ltlt||228011|K|Lake total layer temperature
228.12|98|||lshf||228012|dimensionless|Lake shape factor
228.13|98|||lict||228013|K|Lake ice surface temperature
228.14|98|||licd||228014|m|Lake ice total depth
228.15|98|||dndzn||228015|m**-1|Minimum vertical gradient of refractivity inside trapping layer
228.16|98|||dndza||228016|m**-1|Mean vertical gradient of refractivity inside trapping layer
228.17|98|||dctb||228017|m|Duct base height
228.18|98|||tplb||228018|m|Trapping layer base height
228.19|98|||tplt||228019|m|Trapping layer top height
228.20|98|||degm10l||228020|m|-10 degrees C isothermal level (atm)
228.21|98|||fdir||228021|J m**-2|Total sky direct solar radiation at surface
228.22|98|||cdir||228022|J m**-2|Clear-sky direct solar radiation at surface
228.23|98|||cbh||228023|m|Cloud base height
228.24|98|||deg0l||228024|m|0 degrees C isothermal level (atm)
228.25|98|||hvis||228025|m|Horizontal visibility
228.26|98|||mx2t3||228026|K|Maximum temperature at 2 metres in the last 3 hours
228.27|98|||mn2t3||228027|K|Minimum temperature at 2 metres in the last 3 hours
228.28|98|||fg310|10fg3|228028|m s**-1|10 metre wind gust in the last 3 hours
228.29|98|||i10fg||228029|m s**-1|Instantaneous 10 metre wind gust
228.37|98|||rhw2|2rhw|228037|%|2 metre relative humidity with respect to water
228.39|98|||sm||228039|kg m**-3|Soil moisture
228.40|98|||swi1||228040|dimensionless|Soil wetness index in layer 1
228.41|98|||swi2||228041|dimensionless|Soil wetness index in layer 2
228.42|98|||swi3||228042|dimensionless|Soil wetness index in layer 3
228.43|98|||swi4||228043|dimensionless|Soil wetness index in layer 4
228.44|98|||capes||228044|m**2 s**-2|Convective available potential energy shear
228.46|98|||hcct||228046|m|Height of convective cloud top
228.47|98|||hwbt0||228047|m|Height of zero-degree wet-bulb temperature
228.48|98|||hwbt1||228048|m|Height of one-degree wet-bulb temperature
228.50|98|||litoti||228050|km**-2 day**-1|Instantaneous total lightning flash density
228.51|98|||litota1||228051|km**-2 day**-1|Averaged total lightning flash density in the last hour
228.52|98|||licgi||228052|km**-2 day**-1|Instantaneous cloud-to-ground lightning flash density
228.53|98|||licga1||228053|km**-2 day**-1|Averaged cloud-to-ground lightning flash density in the last hour
228.70|98|||smnnob||228070|m**3 m**-3|SMOS observed soil moisture retrieved using neural network
228.71|98|||smnner||228071|m**3 m**-3|SMOS observed soil moisture uncertainty retrieved using neural network
228.72|98|||smnnrfi||228072|%|SMOS radio frequency interference probability
228.73|98|||smnnnb||228073|dimensionless|SMOS number of observations per grid point
228.74|98|||smnntim||228074|hour|SMOS observation time for the satellite soil moisture data
228.78|98|||gppbfas||228078|dimensionless|GPP coefficient from Biogenic Flux Adjustment System
228.79|98|||recbfas||228079|dimensionless|Rec coefficient from Biogenic Flux Adjustment System
228.80|98|||aco2nee||228080|kg m**-2|Accumulated Carbon Dioxide Net Ecosystem Exchange
228.81|98|||aco2gpp||228081|kg m**-2|Accumulated Carbon Dioxide Gross Primary Production
228.82|98|||aco2rec||228082|kg m**-2|Accumulated Carbon Dioxide Ecosystem Respiration
228.83|98|||fco2nee||228083|kg m**-2 s**-1|Flux of Carbon Dioxide Net Ecosystem Exchange
228.84|98|||fco2gpp||228084|kg m**-2 s**-1|Flux of Carbon Dioxide Gross Primary Production
228.85|98|||fco2rec||228085|kg m**-2 s**-1|Flux of Carbon Dioxide Ecosystem Respiration
228.88|98|||tcslw||228088|kg m**-2|Total column supercooled liquid water
228.89|98|||tcrw||228089|kg m**-2|Total column rain water
228.90|98|||tcsw||228090|kg m**-2|Total column snow water
228.91|98|||ccf||228091|(0 - 1)|Canopy cover fraction
228.92|98|||stf||228092|(0 - 1)|Soil texture fraction
228.93|98|||swv||228093|m**3 m**-3|Volumetric soil moisture
228.94|98|||ist||228094|K|Ice temperature
228.109|98|||ceil||260109|m|Ceiling
228.121|98|||kx||260121|K|K index
228.123|98|||totalx||260123|K|Total totals index
228.129|98|||ssrdc||228129|J m**-2|Surface solar radiation downward clear-sky
228.130|98|||strdc||228130|J m**-2|Surface thermal radiation downward clear-sky
228.131|98|||u10n||228131|m s**-1|Neutral wind at 10 m u-component
228.132|98|||v10n||228132|m s**-1|Neutral wind at 10 m v-component
228.134|98|||vtnowd||228134|m s**-2|V-tendency from non-orographic wave drag
228.136|98|||utnowd||228136|m s**-2|U-tendency from non-orographic wave drag
228.139|98|||st||228139|K|Soil temperature
228.141|98|||sd||228141|kg m**-2|Snow depth water equivalent
228.144|98|||sf||228144|kg m**-2|Snow Fall water equivalent
228.164|98|||tcc||228164|%|Total Cloud Cover
228.170|98|||cap||228170|kg m**-3|Field capacity
228.171|98|||wilt||228171|kg m**-3|Wilting point
228.216|98|||fzra||228216|m|Accumulated freezing rain
228.217|98|||ilspf||228217|(0 - 1)|Instantaneous large-scale surface precipitation fraction
228.218|98|||crr||228218|kg m**-2 s**-1|Convective rain rate
228.219|98|||lsrr||228219|kg m**-2 s**-1|Large scale rain rate
228.220|98|||csfr||228220|kg m**-2 s**-1|Convective snowfall rate water equivalent
228.221|98|||lssfr||228221|kg m**-2 s**-1|Large scale snowfall rate water equivalent
228.222|98|||mxtpr3||228222|kg m**-2 s**-1|Maximum total precipitation rate in the last 3 hours
228.223|98|||mntpr3||228223|kg m**-2 s**-1|Minimum total precipitation rate in the last 3 hours
228.224|98|||mxtpr6||228224|kg m**-2 s**-1|Maximum total precipitation rate in the last 6 hours
228.225|98|||mntpr6||228225|kg m**-2 s**-1|Minimum total precipitation rate in the last 6 hours
228.226|98|||mxtpr||228226|kg m**-2 s**-1|Maximum total precipitation rate since previous post-processing
228.227|98|||mntpr||228227|kg m**-2 s**-1|Minimum total precipitation rate since previous post-processing
228.228|98|||tp||228228|kg m**-2|Total Precipitation
228.229|98|||p228229|smos_tb_cdfa|228229|K|SMOS first Brightness Temperature Bias Correction parameter
228.230|98|||p228230|smos_tb_cdfb|228230|dimensionless|SMOS second Brightness Temperature Bias Correction parameter
228.239|98|||u200|200u|228239|m s**-1|200 metre U wind component
228.240|98|||v200|200v|228240|m s**-1|200 metre V wind component
228.241|98|||si200|200si|228241|m s**-1|200 metre wind speed
228.242|98|||fdif||228242|J m**-2|Surface solar radiation diffuse total sky
228.243|98|||cdif||228243|J m**-2|Surface solar radiation diffuse clear-sky
228.244|98|||aldr||228244|(0 - 1)|Surface albedo of direct radiation
228.245|98|||aldf||228245|(0 - 1)|Surface albedo of diffuse radiation
228.246|98|||u100|100u|228246|m s**-1|100 metre U wind component
228.247|98|||v100|100v|228247|m s**-1|100 metre V wind component
228.249|98|||si100|100si|228249|m s**-1|100 metre wind speed
228.250|98|||irrfr||228250|Proportion|Irrigation fraction
228.251|98|||pev||228251|m|Potential evaporation
228.252|98|||irr||228252|m|Irrigation
228.253|98|||ascat_sm_cdfa||228253|m**3 m**-3|ASCAT first soil moisture CDF matching parameter
228.254|98|||ascat_sm_cdfb||228254|dimensionless|ASCAT second soil moisture CDF matching parameter
230.8|98|||srovar||230008|m|Surface runoff (variable resolution)
230.9|98|||ssrovar||230009|m|Sub-surface runoff (variable resolution)
230.20|98|||parcsvar||230020|J m**-2|Clear sky surface photosynthetically active radiation (variable resolution)
230.21|98|||fdirvar||230021|J m**-2|Total sky direct solar radiation at surface (variable resolution)
230.22|98|||cdirvar||230022|J m**-2|Clear-sky direct solar radiation at surface (variable resolution)
230.44|98|||esvar||230044|kg m**-2|Snow evaporation (variable resolution)
230.45|98|||smltvar||230045|kg m**-2|Snowmelt (variable resolution)
230.46|98|||sdurvar||230046|s|Solar duration (variable resolution)
230.47|98|||dsrpvar||230047|J m**-2|Direct solar radiation (variable resolution)
230.50|98|||lspfvar||230050|s|Large-scale precipitation fraction (variable resolution)
230.57|98|||uvbvar||230057|J m**-2|Downward UV radiation at the surface (variable resolution)
230.58|98|||parvar||230058|J m**-2|Photosynthetically active radiation at the surface (variable resolution)
230.80|98|||aco2neevar||230080|kg m**-2|Accumulated Carbon Dioxide Net Ecosystem Exchange (variable resolution)
230.81|98|||aco2gppvar||230081|kg m**-2|Accumulated Carbon Dioxide Gross Primary Production (variable resolution)
230.82|98|||aco2recvar||230082|kg m**-2|Accumulated Carbon Dioxide Ecosystem Respiration (variable resolution)
230.129|98|||ssrdcvar||230129|J m**-2|Surface solar radiation downward clear-sky (variable resolution)
230.130|98|||strdcvar||230130|J m**-2|Surface thermal radiation downward clear-sky (variable resolution)
230.142|98|||lspvar||230142|m|Stratiform precipitation (Large-scale precipitation) (variable resolution)
230.143|98|||cpvar||230143|m|Convective precipitation (variable resolution)
230.144|98|||sfvar||230144|m of water equivalent|Snowfall (convective + stratiform) (variable resolution)
230.145|98|||bldvar||230145|J m**-2|Boundary layer dissipation (variable resolution)
230.146|98|||sshfvar||230146|J m**-2|Surface sensible heat flux (variable resolution)
230.147|98|||slhfvar||230147|J m**-2|Surface latent heat flux (variable resolution)
230.169|98|||ssrdvar||230169|J m**-2|Surface solar radiation downwards (variable resolution)
230.174|98|||alvar||230174|(0 - 1)|Albedo (variable resolution)
230.175|98|||strdvar||230175|J m**-2|Surface thermal radiation downwards (variable resolution)
230.176|98|||ssrvar||230176|J m**-2|Surface net solar radiation (variable resolution)
230.177|98|||strvar||230177|J m**-2|Surface net thermal radiation (variable resolution)
230.178|98|||tsrvar||230178|J m**-2|Top net solar radiation (variable resolution)
230.179|98|||ttrvar||230179|J m**-2|Top net thermal radiation (variable resolution)
230.180|98|||ewssvar||230180|N m**-2 s|East-West surface stress (variable resolution)
230.181|98|||nsssvar||230181|N m**-2 s|North-South surface stress (variable resolution)
230.182|98|||evar||230182|kg m**-2|Evaporation (variable resolution)
230.189|98|||sundvar||230189|s|Sunshine duration (variable resolution)
230.195|98|||lgwsvar||230195|N m**-2 s|Longitudinal component of gravity wave stress (variable resolution)
230.196|98|||mgwsvar||230196|N m**-2 s|Meridional component of gravity wave stress (variable resolution)
230.197|98|||gwdvar||230197|J m**-2|Gravity wave dissipation (variable resolution)
230.198|98|||srcvar||230198|kg m**-2|Skin reservoir content (variable resolution)
230.205|98|||rovar||230205|m|Runoff (variable resolution)
230.208|98|||tsrcvar||230208|J m**-2|Top net solar radiation, clear sky (variable resolution)
230.209|98|||ttrcvar||230209|J m**-2|Top net thermal radiation, clear sky (variable resolution)
230.210|98|||ssrcvar||230210|J m**-2|Surface net solar radiation, clear sky (variable resolution)
230.211|98|||strcvar||230211|J m**-2|Surface net thermal radiation, clear sky (variable resolution)
230.212|98|||tisrvar||230212|J m**-2|TOA incident solar radiation (variable resolution)
230.213|98|||vimdvar||230213|kg m**-2|Vertically integrated moisture divergence (variable resolution)
230.216|98|||fzravar||230216|m|Accumulated freezing rain (variable resolution)
230.228|98|||tpvar||230228|m|Total precipitation (variable resolution)
230.239|98|||csfvar||230239|m of water equivalent|Convective snowfall (variable resolution)
230.240|98|||lsfvar||230240|m of water equivalent|Large-scale snowfall (variable resolution)
230.251|98|||pevvar||230251|m|Potential evaporation (variable resolution)
234.139|98|||sts||234139|%|Surface temperature significance
234.151|98|||msls||234151|%|Mean sea level pressure significance
234.167|98|||t2s|2ts|234167|%|2 metre temperature significance
234.228|98|||tps||234228|%|Total precipitation significance
235.20|98|||msror||235020|kg m**-2 s**-1|Mean surface runoff rate
235.21|98|||mssror||235021|kg m**-2 s**-1|Mean sub-surface runoff rate
235.22|98|||msparfcs||235022|W m**-2|Mean surface photosynthetically active radiation flux, clear sky
235.23|98|||mser||235023|kg m**-2 s**-1|Mean snow evaporation rate
235.24|98|||msmr||235024|kg m**-2 s**-1|Mean snowmelt rate
235.25|98|||mmtss||235025|N m**-2|Mean magnitude of turbulent surface stress
235.26|98|||mlspf||235026|Proportion|Mean large-scale precipitation fraction
235.27|98|||msdwuvrf||235027|W m**-2|Mean surface downward UV radiation flux
235.28|98|||msparf||235028|W m**-2|Mean surface photosynthetically active radiation flux
235.29|98|||mlspr||235029|kg m**-2 s**-1|Mean large-scale precipitation rate
235.30|98|||mcpr||235030|kg m**-2 s**-1|Mean convective precipitation rate
235.31|98|||msr||235031|kg m**-2 s**-1|Mean snowfall rate
235.32|98|||mbld||235032|W m**-2|Mean boundary layer dissipation
235.33|98|||msshf||235033|W m**-2|Mean surface sensible heat flux
235.34|98|||mslhf||235034|W m**-2|Mean surface latent heat flux
235.35|98|||msdwswrf||235035|W m**-2|Mean surface downward short-wave radiation flux
235.36|98|||msdwlwrf||235036|W m**-2|Mean surface downward long-wave radiation flux
235.37|98|||msnswrf||235037|W m**-2|Mean surface net short-wave radiation flux
235.38|98|||msnlwrf||235038|W m**-2|Mean surface net long-wave radiation flux
235.39|98|||mtnswrf||235039|W m**-2|Mean top net short-wave radiation flux
235.40|98|||mtnlwrf||235040|W m**-2|Mean top net long-wave radiation flux
235.41|98|||metss||235041|N m**-2|Mean eastward turbulent surface stress
235.42|98|||mntss||235042|N m**-2|Mean northward turbulent surface stress
235.43|98|||mer||235043|kg m**-2 s**-1|Mean evaporation rate
235.44|98|||sdf||235044|Proportion|Sunshine duration fraction
235.45|98|||megwss||235045|N m**-2|Mean eastward gravity wave surface stress
235.46|98|||mngwss||235046|N m**-2|Mean northward gravity wave surface stress
235.47|98|||mgwd||235047|W m**-2|Mean gravity wave dissipation
235.48|98|||mror||235048|kg m**-2 s**-1|Mean runoff rate
235.49|98|||mtnswrfcs||235049|W m**-2|Mean top net short-wave radiation flux, clear sky
235.50|98|||mtnlwrfcs||235050|W m**-2|Mean top net long-wave radiation flux, clear sky
235.51|98|||msnswrfcs||235051|W m**-2|Mean surface net short-wave radiation flux, clear sky
235.52|98|||msnlwrfcs||235052|W m**-2|Mean surface net long-wave radiation flux, clear sky
235.53|98|||mtdwswrf||235053|W m**-2|Mean top downward short-wave radiation flux
235.54|98|||mvimd||235054|kg m**-2 s**-1|Mean vertically integrated moisture divergence
235.55|98|||mtpr||235055|kg m**-2 s**-1|Mean total precipitation rate
235.56|98|||mcsr||235056|kg m**-2 s**-1|Mean convective snowfall rate
235.57|98|||mlssr||235057|kg m**-2 s**-1|Mean large-scale snowfall rate
235.58|98|||msdrswrf||235058|W m**-2|Mean surface direct short-wave radiation flux
235.59|98|||msdrswrfcs||235059|W m**-2|Mean surface direct short-wave radiation flux, clear sky
235.60|98|||msdfswrf||235060|W m**-2|Mean surface diffuse short-wave radiation flux
235.61|98|||msdfswrfcs||235061|W m**-2|Mean surface diffuse short-wave radiation flux, clear sky
235.62|98|||mcdneef||235062|kg m**-2 s**-1|Mean carbon dioxide net ecosystem exchange flux
235.63|98|||mcdgppf||235063|kg m**-2 s**-1|Mean carbon dioxide gross primary production flux
235.64|98|||mcderf||235064|kg m**-2 s**-1|Mean carbon dioxide ecosystem respiration flux
235.65|98|||mrr||235065|kg m**-2 s**-1|Mean rain rate
235.66|98|||mcrr||235066|kg m**-2 s**-1|Mean convective rain rate
235.67|98|||mlsrr||235067|kg m**-2 s**-1|Mean large-scale rain rate
235.68|98|||msdwswrfcs||235068|W m**-2|Mean surface downward short-wave radiation flux, clear sky
235.69|98|||msdwlwrfcs||235069|W m**-2|Mean surface downward long-wave radiation flux, clear sky
235.70|98|||mper||235070|kg m**-2 s**-1|Mean potential evaporation rate
242.33|78|||VSOILA||500640|kg m-3|mass concentration of dust (minimum mode)
242.34|78|||VSOILB||500643|kg m-3|mass concentration of dust (medium mode)
242.35|78|||VSOILC||500644|kg m-3|mass concentration of dust (maximum mode)
242.72|78|||VSOILA0||500645|m-3|number concentration of dust (minimum mode)
242.73|78|||VSOILB0||500646|m-3|number concentration of dust (medium mode)
242.74|78|||VSOILC0||500647|m-3|number concentration of dust (maximum mode)
242.251|78|||VSOILS||500648|kg m-3|mass concentration of dust (sum of all modes)
242.252|78|||VSOILS0||500649|m-3|number concentration of dust (sum of all modes)
250.20|78|||RH_MIX_EC||503078|%|relative humidity over mixed phase
254.1|78|||DUMMY_1||500650||DUMMY_1
254.2|78|||DUMMY_2||500651||DUMMY_2
254.3|78|||DUMMY_3||500652||DUMMY_3
254.4|78|||DUMMY_4||500654||DUMMY_4
254.5|78|||DUMMY_5||500655||DUMMY_5
254.6|78|||DUMMY_6||500656||DUMMY_6
254.7|78|||DUMMY_7||500657||DUMMY_7
254.8|78|||DUMMY_8||500658||DUMMY_8
254.9|78|||DUMMY_9||500659||DUMMY_9
254.10|78|||DUMMY_10||500660||DUMMY_10
254.11|78|||DUMMY_11||500661||DUMMY_11
254.12|78|||DUMMY_12||500662||DUMMY_12
254.13|78|||DUMMY_13||500663||DUMMY_13
254.14|78|||DUMMY_14||500664||DUMMY_14
254.15|78|||DUMMY_15||500665||DUMMY_15
254.16|78|||DUMMY_16||500666||DUMMY_16
254.17|78|||DUMMY_17||500667||DUMMY_17
254.18|78|||DUMMY_18||500668||DUMMY_18
254.19|78|||DUMMY_19||500669||DUMMY_19
254.20|78|||DUMMY_20||500670||DUMMY_20
254.21|78|||DUMMY_21||500671||DUMMY_21
254.22|78|||DUMMY_22||500672||DUMMY_22
254.23|78|||DUMMY_23||500673||DUMMY_23
254.24|78|||DUMMY_24||500674||DUMMY_24
254.25|78|||DUMMY_25||500675||DUMMY_25
254.26|78|||DUMMY_26||500676||DUMMY_26
254.27|78|||DUMMY_27||500677||DUMMY_27
254.28|78|||DUMMY_28||500678||DUMMY_28
254.29|78|||DUMMY_29||500679||DUMMY_29
254.30|78|||DUMMY_30||500680||DUMMY_30
254.31|78|||DUMMY_31||500681||DUMMY_31
254.32|78|||DUMMY_32||500682||DUMMY_32
254.33|78|||DUMMY_33||500683||DUMMY_33
254.34|78|||DUMMY_34||500684||DUMMY_34
254.35|78|||DUMMY_35||500685||DUMMY_35
254.36|78|||DUMMY_36||500686||DUMMY_36
254.37|78|||DUMMY_37||500687||DUMMY_37
254.38|78|||DUMMY_38||500688||DUMMY_38
254.39|78|||DUMMY_39||500689||DUMMY_39
254.40|78|||DUMMY_40||500690||DUMMY_40
254.41|78|||DUMMY_41||500691||DUMMY_41
254.42|78|||DUMMY_42||500692||DUMMY_42
254.43|78|||DUMMY_43||500693||DUMMY_43
254.44|78|||DUMMY_44||500694||DUMMY_44
254.45|78|||DUMMY_45||500695||DUMMY_45
254.46|78|||DUMMY_46||500696||DUMMY_46
254.47|78|||DUMMY_47||500697||DUMMY_47
254.48|78|||DUMMY_48||500698||DUMMY_48
254.48|98|||tprate||260048|kg m**-2 s**-1|Total precipitation rate
254.49|78|||DUMMY_49||500699||DUMMY_49
254.50|78|||DUMMY_50||500700||DUMMY_50
254.51|78|||DUMMY_51||500701||DUMMY_51
254.52|78|||DUMMY_52||500702||DUMMY_52
254.53|78|||DUMMY_53||500703||DUMMY_53
254.54|78|||DUMMY_54||500704||DUMMY_54
254.55|78|||DUMMY_55||500705||DUMMY_55
254.56|78|||DUMMY_56||500706||DUMMY_56
254.57|78|||DUMMY_57||500707||DUMMY_57
254.58|78|||DUMMY_58||500708||DUMMY_58
254.59|78|||DUMMY_59||500709||DUMMY_59
254.60|78|||DUMMY_60||500710||DUMMY_60
254.61|78|||DUMMY_61||500711||DUMMY_61
254.62|78|||DUMMY_62||500712||DUMMY_62
254.63|78|||DUMMY_63||500713||DUMMY_63
254.64|78|||DUMMY_64||500714||DUMMY_64
254.65|78|||DUMMY_65||500715||DUMMY_65
254.66|78|||DUMMY_66||500716||DUMMY_66
254.67|78|||DUMMY_67||500717||DUMMY_67
254.68|78|||DUMMY_68||500718||DUMMY_68
254.69|78|||DUMMY_69||500719||DUMMY_69
254.70|78|||DUMMY_70||500720||DUMMY_70
254.71|78|||DUMMY_71||500721||DUMMY_71
254.72|78|||DUMMY_72||500722||DUMMY_72
254.73|78|||DUMMY_73||500723||DUMMY_73
254.74|78|||DUMMY_74||500724||DUMMY_74
254.75|78|||DUMMY_75||500725||DUMMY_75
254.76|78|||DUMMY_76||500726||DUMMY_76
254.77|78|||DUMMY_77||500727||DUMMY_77
254.78|78|||DUMMY_78||500728||DUMMY_78
254.79|78|||DUMMY_79||500729||DUMMY_79
254.80|78|||DUMMY_80||500730||DUMMY_80
254.81|78|||DUMMY_81||500731||DUMMY_81
254.82|78|||DUMMY_82||500732||DUMMY_82
254.83|78|||DUMMY_83||500733||DUMMY_83
254.84|78|||DUMMY_84||500734||DUMMY_84
254.85|78|||DUMMY_85||500735||DUMMY_85
254.86|78|||DUMMY_86||500736||DUMMY_86
254.87|78|||DUMMY_87||500737||DUMMY_87
254.88|78|||DUMMY_88||500738||DUMMY_88
254.89|78|||DUMMY_89||500739||DUMMY_89
254.90|78|||DUMMY_90||500740||DUMMY_90
254.91|78|||DUMMY_91||500741||DUMMY_91
254.92|78|||DUMMY_92||500742||DUMMY_92
254.93|78|||DUMMY_93||500743||DUMMY_93
254.94|78|||DUMMY_94||500744||DUMMY_94
254.95|78|||DUMMY_95||500745||DUMMY_95
254.96|78|||DUMMY_96||500746||DUMMY_96
254.97|78|||DUMMY_97||500747||DUMMY_97
254.98|78|||DUMMY_98||500748||DUMMY_98
254.99|78|||DUMMY_99||500749||DUMMY_99
254.100|78|||DUMMY_100||500750||DUMMY_100
254.101|78|||DUMMY_101||500751||DUMMY_101
254.102|78|||DUMMY_102||500752||DUMMY_102
254.103|78|||DUMMY_103||500753||DUMMY_103
254.104|78|||DUMMY_104||500754||DUMMY_104
254.105|78|||DUMMY_105||500755||DUMMY_105
254.106|78|||DUMMY_106||500756||DUMMY_106
254.107|78|||DUMMY_107||500757||DUMMY_107
254.108|78|||DUMMY_108||500758||DUMMY_108
254.109|78|||DUMMY_109||500759||DUMMY_109
254.110|78|||DUMMY_110||500760||DUMMY_110
254.111|78|||DUMMY_111||500761||DUMMY_111
254.112|78|||DUMMY_112||500762||DUMMY_112
254.113|78|||DUMMY_113||500763||DUMMY_113
254.114|78|||DUMMY_114||500764||DUMMY_114
254.115|78|||DUMMY_115||500765||DUMMY_115
254.116|78|||DUMMY_116||500766||DUMMY_116
254.117|78|||DUMMY_117||500767||DUMMY_117
254.118|78|||DUMMY_118||500768||DUMMY_118
254.119|78|||DUMMY_119||500769||DUMMY_119
254.120|78|||DUMMY_120||500770||DUMMY_120
254.121|78|||DUMMY_121||500771||DUMMY_121
254.122|78|||DUMMY_122||500772||DUMMY_122
254.123|78|||DUMMY_123||500773||DUMMY_123
254.124|78|||DUMMY_124||500774||DUMMY_124
254.125|78|||DUMMY_125||500775||DUMMY_125
254.126|78|||DUMMY_126||500776||DUMMY_126
254.127|78|||DUMMY_127||500777||DUMMY_127
254.128|78|||DUMMY_128||500778||DUMMY_128
254.143|78|||DUMMY_143||500793||DUMMY_143
254.144|78|||DUMMY_144||500794||DUMMY_144
254.145|78|||DUMMY_145||500795||DUMMY_145
254.146|78|||DUMMY_146||500796||DUMMY_146
254.147|78|||DUMMY_147||500797||DUMMY_147
254.148|78|||DUMMY_148||500798||DUMMY_148
254.149|78|||DUMMY_149||500799||DUMMY_149
254.150|78|||DUMMY_150||500800||DUMMY_150
254.151|78|||DUMMY_151||500801||DUMMY_151
254.152|78|||DUMMY_152||500802||DUMMY_152
254.153|78|||DUMMY_153||500803||DUMMY_153
254.154|78|||DUMMY_154||500804||DUMMY_154
254.155|78|||DUMMY_155||500805||DUMMY_155
254.156|78|||DUMMY_156||500806||DUMMY_156
254.157|78|||DUMMY_157||500807||DUMMY_157
254.158|78|||DUMMY_158||500808||DUMMY_158
254.159|78|||DUMMY_159||500809||DUMMY_159
254.160|78|||DUMMY_160||500810||DUMMY_160
254.161|78|||DUMMY_161||500811||DUMMY_161
254.162|78|||DUMMY_162||500812||DUMMY_162
254.163|78|||DUMMY_163||500813||DUMMY_163
254.164|78|||DUMMY_164||500814||DUMMY_164
254.165|78|||DUMMY_165||500815||DUMMY_165
254.166|78|||DUMMY_166||500816||DUMMY_166
254.167|78|||DUMMY_167||500817||DUMMY_167
254.168|78|||DUMMY_168||500818||DUMMY_168
254.169|78|||DUMMY_169||500819||DUMMY_169
254.170|78|||DUMMY_170||500820||DUMMY_170
254.171|78|||DUMMY_171||500821||DUMMY_171
254.172|78|||DUMMY_172||500822||DUMMY_172
254.173|78|||DUMMY_173||500823||DUMMY_173
254.174|78|||DUMMY_174||500824||DUMMY_174
254.175|78|||DUMMY_175||500825||DUMMY_175
254.176|78|||DUMMY_176||500826||DUMMY_176
254.177|78|||DUMMY_177||500827||DUMMY_177
254.178|78|||DUMMY_178||500828||DUMMY_178
254.179|78|||DUMMY_179||500829||DUMMY_179
254.180|78|||DUMMY_180||500830||DUMMY_180
254.181|78|||DUMMY_181||500831||DUMMY_181
254.182|78|||DUMMY_182||500832||DUMMY_182
254.183|78|||DUMMY_183||500833||DUMMY_183
254.184|78|||DUMMY_184||500834||DUMMY_184
254.185|78|||DUMMY_185||500835||DUMMY_185
254.186|78|||DUMMY_186||500836||DUMMY_186
254.187|78|||DUMMY_187||500837||DUMMY_187
254.188|78|||DUMMY_188||500838||DUMMY_188
254.189|78|||DUMMY_189||500839||DUMMY_189
254.190|78|||DUMMY_190||500840||DUMMY_190
254.191|78|||DUMMY_191||500841||DUMMY_191
254.192|78|||DUMMY_192||500842||DUMMY_192
254.193|78|||DUMMY_193||500843||DUMMY_193
254.194|78|||DUMMY_194||500844||DUMMY_194
254.195|78|||DUMMY_195||500845||DUMMY_195
254.196|78|||DUMMY_196||500846||DUMMY_196
254.197|78|||DUMMY_197||500847||DUMMY_197
254.198|78|||DUMMY_198||500848||DUMMY_198
254.199|78|||DUMMY_199||500849||DUMMY_199
254.200|78|||DUMMY_200||500850||DUMMY_200
254.201|78|||DUMMY_201||500851||DUMMY_201
254.202|78|||DUMMY_202||500852||DUMMY_202
254.203|78|||DUMMY_203||500853||DUMMY_203
254.204|78|||DUMMY_204||500854||DUMMY_204
254.205|78|||DUMMY_205||500855||DUMMY_205
254.206|78|||DUMMY_206||500856||DUMMY_206
254.207|78|||DUMMY_207||500857||DUMMY_207
254.208|78|||DUMMY_208||500858||DUMMY_208
254.209|78|||DUMMY_209||500859||DUMMY_209
254.210|78|||DUMMY_210||500860||DUMMY_210
254.211|78|||DUMMY_211||500861||DUMMY_211
254.212|78|||DUMMY_212||500862||DUMMY_212
254.213|78|||DUMMY_213||500863||DUMMY_213
254.214|78|||DUMMY_214||500864||DUMMY_214
254.215|78|||DUMMY_215||500865||DUMMY_215
254.216|78|||DUMMY_216||500866||DUMMY_216
254.217|78|||DUMMY_217||500867||DUMMY_217
254.218|78|||DUMMY_218||500868||DUMMY_218
254.219|78|||DUMMY_219||500869||DUMMY_219
254.220|78|||DUMMY_220||500870||DUMMY_220
254.221|78|||DUMMY_221||500871||DUMMY_221
254.222|78|||DUMMY_222||500872||DUMMY_222
254.223|78|||DUMMY_223||500873||DUMMY_223
254.224|78|||DUMMY_224||500874||DUMMY_224
254.225|78|||DUMMY_225||500875||DUMMY_225
254.226|78|||DUMMY_226||500876||DUMMY_226
254.227|78|||DUMMY_227||500877||DUMMY_227
254.228|78|||DUMMY_228||500878||DUMMY_228
254.229|78|||DUMMY_229||500879||DUMMY_229
254.230|78|||DUMMY_230||500880||DUMMY_230
254.231|78|||DUMMY_231||500881||DUMMY_231
254.232|78|||DUMMY_232||500882||DUMMY_232
254.233|78|||DUMMY_233||500883||DUMMY_233
254.234|78|||DUMMY_234||500884||DUMMY_234
254.235|78|||DUMMY_235||500885||DUMMY_235
254.236|78|||DUMMY_236||500886||DUMMY_236
254.237|78|||DUMMY_237||500887||DUMMY_237
254.238|78|||DUMMY_238||500888||DUMMY_238
254.239|78|||DUMMY_239||500889||DUMMY_239
254.240|78|||DUMMY_240||500890||DUMMY_240
254.241|78|||DUMMY_241||500891||DUMMY_241
254.242|78|||DUMMY_242||500892||DUMMY_242
254.243|78|||DUMMY_243||500893||DUMMY_243
254.244|78|||DUMMY_244||500894||DUMMY_244
254.245|78|||DUMMY_245||500895||DUMMY_245
254.246|78|||DUMMY_246||500896||DUMMY_246
254.247|78|||DUMMY_247||500897||DUMMY_247
254.248|78|||DUMMY_248||500898||DUMMY_248
254.249|78|||DUMMY_249||500899||DUMMY_249
254.250|78|||DUMMY_250||500900||DUMMY_250
254.251|78|||DUMMY_251||500901||DUMMY_251
254.252|78|||DUMMY_252||500902||DUMMY_252
254.253|78|||DUMMY_253||500903||DUMMY_253
254.254|78|||DUMMY_254||500904||DUMMY_254
`;
