// Made by scripts/grib/tables.mjs from the tables of ecCodes and GDAL; see THIRD_PARTY_NOTICES.md. Do not edit.

export const EDITION_2: string = `
0.0.0|78|1|typeOfFirstFixedSurface=1|T_G||500010|K|Temperature (G)
0.0.0|78|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2|T_2M||500011|K|2m Temperature
0.0.0|78|4|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2|T_2M_AV||500012|K|2m Temperature (AV)
0.0.0|78|5|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2,typeOfGeneratingProcess=9|T_2M_CL||500013|K|Climat. temperature, 2m Temperature
0.0.0|78|||T||500014|K|Temperature
0.0.0|78|4|typeOfStatisticalProcessing=2,typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2|TMAX_2M||500015|K|Max 2m Temperature (i)
0.0.0|78|4|typeOfStatisticalProcessing=3,typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2|TMIN_2M||500016|K|Min 2m Temperature (i)
0.0.0|78|2|typeOfStatisticalProcessing=5,typeOfGeneratingProcess=201|EFA_T|EFA-T|500318|K|Monthly Mean of RMS of difference FG-AN of temperature
0.0.0|78|2|typeOfStatisticalProcessing=5,typeOfGeneratingProcess=200|EIA_T|EIA-T|500319|K|Monthly Mean of RMS of difference IA-AN of temperature
0.0.0|78|4|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2,typeOfGeneratingProcess=197|T_2M_S||500372|K|smoothed forecast, temperature
0.0.0|78|5|typeOfStatisticalProcessing=2,typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2,typeOfGeneratingProcess=197|TMAX_2M_S||500373|K|smoothed forecast, maximum temp.
0.0.0|78|5|typeOfStatisticalProcessing=3,typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2,typeOfGeneratingProcess=197|TMIN_2M_S||500374|K|smoothed forecast, minimum temp.
0.0.0|78|1|typeOfFirstFixedSurface=3|TTOP_CON||503214|K|Temperature at cloud top
0.0.0|78|4|typeOfSecondFixedSurface=181,typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2|T_2M_L||503352|K|2m Temperature, restricted to land
0.0.0|78|4|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2,typeOfGeneratingProcess=206|T_2M_FILTBIAS||503467|K|2m Temperature analysis increment, filtered in time
0.0.0|98|6|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2,indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=2,lengthOfTimeRange=24|mx2t24||51|K|Maximum temperature at 2 metres in the last 24 hours
0.0.0|98|6|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2,indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=3,lengthOfTimeRange=24|mn2t24||52|K|Minimum temperature at 2 metres in the last 24 hours
0.0.0|98|6|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2,indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=2,lengthOfTimeRange=3|mx2t3||228026|K|Maximum temperature at 2 metres in the last 3 hours
0.0.0|98|6|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2,indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=3,lengthOfTimeRange=3|mn2t3||228027|K|Minimum temperature at 2 metres in the last 3 hours
0.0.0|wmo|5|productDefinitionTemplateNumber=9,typeOfStatisticalProcessing=10,valueOfLowerLimit=1,probabilityType=3|ptsa_gt_1stdev||133093|%|Probability of temperature standardized anomaly greater than 1 standard deviation
0.0.0|wmo|5|productDefinitionTemplateNumber=9,typeOfStatisticalProcessing=10,valueOfLowerLimit=1.5,probabilityType=3|ptsa_gt_1p5stdev||133094|%|Probability of temperature standardized anomaly greater than 1.5 standard deviation
0.0.0|wmo|5|productDefinitionTemplateNumber=9,typeOfStatisticalProcessing=10,valueOfLowerLimit=2,probabilityType=3|ptsa_gt_2stdev||133095|%|Probability of temperature standardized anomaly greater than 2 standard deviation
0.0.0|wmo|5|productDefinitionTemplateNumber=9,typeOfStatisticalProcessing=10,valueOfLowerLimit=-1,probabilityType=0|ptsa_lt_1stdev||133096|%|Probability of temperature standardized anomaly less than -1 standard deviation
0.0.0|wmo|5|productDefinitionTemplateNumber=9,typeOfStatisticalProcessing=10,valueOfLowerLimit=-1.5,probabilityType=0|ptsa_lt_1p5stdev||133097|%|Probability of temperature standardized anomaly less than -1.5 standard deviation
0.0.0|wmo|5|productDefinitionTemplateNumber=9,typeOfStatisticalProcessing=10,valueOfLowerLimit=-2,probabilityType=0|ptsa_lt_2stdev||133098|%|Probability of temperature standardized anomaly less than -2 standard deviation
0.0.0|wmo|6|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2,indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=2,lengthOfTimeRange=6|mx2t6||121|K|Maximum temperature at 2 metres in the last 6 hours
0.0.0|wmo|6|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2,indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=3,lengthOfTimeRange=6|mn2t6||122|K|Minimum temperature at 2 metres in the last 6 hours
0.0.0|wmo|||t||130|K|Temperature|air_temperature
0.0.0|wmo|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2|t2m|2t|167|K|2 metre temperature
0.0.1|78|||VTMP||502397|K|Virtual Temperature
0.0.1|wmo|||vtmp||300012|K|Virtual temperature
0.0.2|78|||PT||502693|K|Potential temperature
0.0.2|78|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2|PT_2M||503210|K|2m potential temperature
0.0.2|wmo|||pt||3|K|Potential temperature
0.0.3|78|||THETAE||500303|K|Aequivalentpotentielle Temperatur
0.0.3|78|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2|THETAE_2M||503212|K|2m equivalentTemperature
0.0.3|wmo|||papt||3014|K|Pseudo-adiabatic potential temperature
0.0.4|78|||TMAX||502944|K|Maximum temperature
0.0.4|wmo|||tmax||3015|K|Maximum temperature
0.0.5|78|||TMIN||502945|K|Minimum temperature
0.0.5|wmo|||tmin||3016|K|Minimum temperature
0.0.6|78|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2|TD_2M||500017|K|2m Dew Point Temperature
0.0.6|78|4|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2|TD_2M_AV||500018|K|2m Dew Point Temperature (AV)
0.0.6|78|4|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2,typeOfGeneratingProcess=197|TD_2M_S||500375|K|smoothed forecast, dew point temp.
0.0.6|78|||TD||503211|K|Dew point temperature
0.0.6|78|4|typeOfSecondFixedSurface=181,typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2|TD_2M_L||503353|K|2m Dew Point Temperature, restricted to land
0.0.6|wmo|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2|d2m|2d|168|K|2 metre dewpoint temperature
0.0.6|wmo|||dpt||3017|K|Dew point temperature
0.0.7|78|||D_TD||503169|K|Dewpoint depression
0.0.7|78|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2|D_TD_2M||503170|K|2m dewpoint depression
0.0.7|table|||depr|||K|Dewpoint depression (or deficit)
0.0.8|78|||LAPSE_RATE||500642|K m-1|Lapse rate
0.0.8|wmo|||lapr||3019|K m**-1|Lapse rate
0.0.9|78|||TA||502950|K|Temperature anomaly
0.0.9|wmo|||ta||3025|K|Temperature anomaly
0.0.10|78|2|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=1|ALHFL_S||500086|W m-2|Latent Heat Net Flux (m)
0.0.10|78|1|typeOfFirstFixedSurface=1|LHFL_S||502317|W m-2|Latent Heat Net Flux - instant - at surface
0.0.10|78|2|typeOfStatisticalProcessing=1,typeOfFirstFixedSurface=1|ACCLHFL_S||502319|W m-2|Latent Heat Net Flux - accumulated _ surface
0.0.10|wmo|2|typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|slhf||147|J m**-2|Surface latent heat flux|surface_upward_latent_heat_flux
0.0.10|wmo|||lhtfl||260002|W m**-2|Latent heat net flux
0.0.11|78|2|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=1|ASHFL_S||500087|W m-2|Sensible Heat Net Flux (m)
0.0.11|78|1|typeOfFirstFixedSurface=1|SHFL_S||502318|W m-2|Sensible Heat Net Flux - instant - at surface
0.0.11|78|2|typeOfStatisticalProcessing=1,typeOfFirstFixedSurface=1|ACCSHFL_S||502320|W m-2|Sensible Heat Net Flux - accumulated _ surface
0.0.11|wmo|1|typeOfFirstFixedSurface=1|ishf||231|W m**-2|Instantaneous surface sensible heat flux
0.0.11|wmo|2|typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|sshf||146|J m**-2|Surface sensible heat flux|surface_upward_sensible_heat_flux
0.0.11|table|||shtfl|||W m-2|Sensible heat net flux
0.0.12|78|||HEATX||502703|K|Heat index
0.0.12|wmo|||heatx||260004|K|Heat index
0.0.13|78|||WCF||500474|K|wind chill factor
0.0.13|wmo|||wcf||260005|K|Wind chill factor
0.0.14|78|||MINDPD||502751|K|Minimum dew point depression
0.0.14|wmo|||mindpd||260006|K|Minimum dew point depression
0.0.15|78|||THETA_V||500597|K|virtual potential temperature
0.0.15|78|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2|THETA_V_2M||503213|K|2m virtual potential temperature
0.0.15|wmo|||vptmp||3012|K|Virtual potential temperature
0.0.16|78|||SNOHF||503038|W m-2|Snow phase change heat flux
0.0.16|wmo|||snohf||260007|W m**-2|Snow phase change heat flux
0.0.17|78|1|typeOfFirstFixedSurface=1|SKT||502336|K|Skin temperature
0.0.17|wmo|3|indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=0,lengthOfTimeRange=24|avg_skt24||260473|K|Time-mean skin temperature
0.0.17|wmo|1|typeOfFirstFixedSurface=1|skt||235|K|Skin temperature
0.0.17|table|||skt||235|K|Skin temperature
0.0.18|78|||T_SNOW||500170|K|Snow temperature (top of snow)
0.0.18|78|1|typeOfFirstFixedSurface=114|T_SNOW_M||502328|K|Snow temperature  - multi level
0.0.18|table|||snot||260271|K|Snow temperature
0.0.19|78|||TCH||500162|Numeric|Turbulent transfer coefficient for heat (and Moisture)
0.0.19|table|||ttcht|||Numeric|Turbulent transfer coefficient for heat
0.0.20|78|||TKVH||500160|m2 s-1|Turbulent diffusion coefficient for heat (and moisture)
0.0.20|wmo|1|typeOfStatisticalProcessing=0|mtdch||235014|m**2 s**-1|Mean turbulent diffusion coefficient for heat
0.0.20|table|||tdcht|||m2/s|Turbulent diffusion coefficient for heat
0.0.21|78|||UTCI_SUN||503219|K|Universal thermal climate index with direct incident short wave radiation
0.0.21|wmo|||aptmp||260255|K|Apparent temperature
0.0.22|wmo|1|typeOfStatisticalProcessing=0|mttswr||235001|K s**-1|Mean temperature tendency due to short-wave radiation
0.0.22|table|||ttswr|||K s-1|Temperature tendency due to short-wave radiation
0.0.23|wmo|1|typeOfStatisticalProcessing=0|mttlwr||235002|K s**-1|Mean temperature tendency due to long-wave radiation
0.0.23|table|||ttlwr|||K s-1|Temperature tendency due to long-wave radiation
0.0.24|wmo|1|typeOfStatisticalProcessing=0|mttswrcs||235003|K s**-1|Mean temperature tendency due to short-wave radiation, clear sky
0.0.24|table|||ttswrcs|||K s-1|Temperature tendency due to short-wave radiation, clear sky
0.0.25|wmo|1|typeOfStatisticalProcessing=0|mttlwrcs||235004|K s**-1|Mean temperature tendency due to long-wave radiation, clear sky
0.0.25|table|||ttlwrcs|||K s-1|Temperature tendency due to long-wave radiation, clear sky
0.0.26|wmo|1|typeOfStatisticalProcessing=0|mttpm||235005|K s**-1|Mean temperature tendency due to parametrisations
0.0.26|table|||ttparm|||K s-1|Temperature tendency due to parameterization
0.0.27|78|||TW||503215|K|Wet bulb temperature
0.0.27|78|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2|TW_2M||503216|K|2m wet bulb temperature
0.0.27|table|||wetbt|||K|Wet-bulb temperature
0.0.28|wmo|||uctp||21|K|Unbalanced component of temperature
0.0.29|table|||tmpadv|||K s-1|Temperature advection
0.0.30|wmo|3|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=255,typeOfStatisticalProcessing=1|tislhef||235019|J m**-2|Time integral of surface latent heat evaporation flux
0.0.30|table||||||W m-2|Latent heat net flux due to evaporation
0.0.31|wmo|3|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=255,typeOfStatisticalProcessing=1|tislhsf||235071|J m**-2|Time integral of surface latent heat sublimation flux
0.0.31|table||||||W m-2|Latent heat net flux due to sublimation
0.0.32|wmo|||wbpt||261022|K|Wet-bulb potential temperature
0.0.192|7|||snohf||260007|W m**-2|Snow phase change heat flux
0.0.192|78|||DT_CON||500122|K s-1|Temperature tendency due to convection
0.0.193|7|||ttrad||260243|K s**-1|Temperature tendency by all radiation
0.0.193|78|||DT_GSP||500140|K s-1|Temperature tendency due to grid scale precipitation
0.0.194|7|||rev||260244|~|Relative Error Variance
0.0.194|78|||UTCI_SHADOW||503218|K|Universal thermal climate index without direct incident short wave radiation
0.0.195|7|||lrghr||260245|K s**-1|Large Scale Condensate Heating rate
0.0.195|78|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2|T_2M_SNOWC||503217|K|2m temperature, corrected in presence of snow
0.0.196|7|||cnvhr||260246|K s**-1|Deep Convective Heating rate
0.0.197|7|||thflx||260247|W m**-2|Total Downward Heat Flux at Surface
0.0.198|7|||ttdia||260248|K s**-1|Temperature Tendency By All Physics
0.0.199|7|||ttphy||260249|K s**-1|Temperature Tendency By Non-radiation Physics
0.0.200|7|||tsd1d||260250|K|Standard Dev. of IR Temp. over 1x1 deg. area
0.0.201|7|||shahr||260251|K s**-1|Shallow Convective Heating rate
0.0.202|7|||vdfhr||260252|K s**-1|Vertical Diffusion Heating rate
0.0.203|7|||thz0||260253|K|Potential temperature at top of viscous sublayer
0.0.204|7|||tchp||260254|J m**-2 K**-1|Tropical Cyclone Heat Potential
0.1.0|78|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2|QV_2M||500034|kg kg-1|Specific Humidity (2m)
0.1.0|78|||QV||500035|kg kg-1|Specific Humidity
0.1.0|78|1|typeOfFirstFixedSurface=1|QV_S||500905|kg kg-1|Specific Humidity (S)
0.1.0|wmo|4|typeOfFirstFixedSurface=103,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=2|sh2|2sh|174096|kg kg**-1|2 metre specific humidity
0.1.0|wmo|||q||133|kg kg**-1|Specific humidity|specific_humidity
0.1.1|78|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2|RELHUM_2M||500036|%|2m Relative Humidity
0.1.1|78|||RELHUM||500037|%|Relative Humidity
0.1.1|78|2|typeOfStatisticalProcessing=5,typeOfGeneratingProcess=201|EFA_RH|EFA-RH|500316|%|Monthly Mean of RMS of difference FG-AN of relative humidity
0.1.1|78|2|typeOfStatisticalProcessing=5,typeOfGeneratingProcess=200|EIA_RH|EIA-RH|500317|%|Monthly Mean of RMS of difference IA-AN of relative humidity
0.1.1|78|4|typeOfSecondFixedSurface=181,typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2|RELHUM_2M_L||503354|%|2m Relative Humidity, restricted to land
0.1.1|wmo|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2|r2|2r|260242|%|2 metre relative humidity
0.1.1|wmo|||r||157|%|Relative humidity|relative_humidity
0.1.2|78|||MIXRAT||503192|kg kg-1|Humidity mixing ratio
0.1.2|78|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2|MIXRAT_2M||503193|kg kg-1|2m Humidity mixing ratio
0.1.2|table|||mixr|||kg/kg|Humidity mixing ratio
0.1.3|78|||PWAT||502960|kg m-2|Precipitable water
0.1.3|wmo|||pwat||3054|kg m**-2|Precipitable water
0.1.4|78|||VAPP||503039|Pa|Vapor pressure
0.1.4|wmo|||vapp||260008|Pa|Vapor pressure
0.1.5|78|||SATD||502961|Pa|Saturation deficit
0.1.5|wmo|||satd||3056|Pa|Saturation deficit
0.1.6|table|||evp|||kg m-2|Evaporation
0.1.7|78|||PRATE||502962|kg m-2 s-1|Precipitation rate
0.1.7|wmo|||prate||3059|kg m**-2 s**-1|Precipitation rate
0.1.8|7|||tp||228228|kg m**-2|Total Precipitation
0.1.8|table|||tp||228228|kg m**-2|Total Precipitation
0.1.9|78|||NCPCP||502706|kg m-2|Large scale precipitation (non-convective)
0.1.9|wmo|||ncpcp||260009|kg m**-2|Large scale precipitation (non-convective)
0.1.10|78|||ACPCP||502964|kg m-2|Convective precipitation (water)
0.1.10|98|1|unitsFactor=1000|cp||143|m|Convective precipitation|lwe_thickness_of_convective_precipitation_amount
0.1.10|wmo|||acpcp||3063|kg m**-2|Convective precipitation (water)|lwe_thickness_of_convective_precipitation_amount
0.1.11|7|||sdwe||260056|kg m**-2|Water equivalent of accumulated snow depth (deprecated)
0.1.11|78|||H_SNOW||500045|m|Snow Depth
0.1.11|78|1|typeOfFirstFixedSurface=114|H_SNOW_M||502329|m|Snow depth  - multi level
0.1.11|wmo|||sde||3066|m|Snow depth|lwe_thickness_of_surface_snow_amount
0.1.12|78|||SRWEQ||502707|kg m-2|Snowfall rate water equivalent
0.1.12|wmo|||srweq||260010|kg m**-2 s**-1|Snowfall rate water equivalent
0.1.13|78|||SDWE||502740|kg m-2|Water equivalent of accumulated snow depth
0.1.13|wmo|||sdwe||260056|kg m**-2|Water equivalent of accumulated snow depth (deprecated)
0.1.14|78|||SNOC||502708|kg m-2|Convective snow
0.1.14|wmo|||snoc||260011|kg m**-2|Convective snow
0.1.15|78|||SNOL||502709|kg m-2|Large scale snow
0.1.15|wmo|||snol||260012|kg m**-2|Large scale snow
0.1.16|78|1|typeOfStatisticalProcessing=1|SNOW_MELT||500588|kg m-2|Snow melt
0.1.16|wmo|||snom||3099|kg m**-2|Snow melt
0.1.17|78|||SNOAG||502710|d|Snow age
0.1.17|wmo|||snoag||260013|day|Snow age
0.1.18|78|||ABSH||502711|kg kg-1|Absolute humidity
0.1.18|78|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2|ABSH_2M||503145|M|2m absolute humidity
0.1.18|wmo|||absh||260014|kg m**-3|Absolute humidity
0.1.19|78|||PTYPE||502712|Numeric|Precipitation type
0.1.19|wmo|3|indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=100,lengthOfTimeRange=1|ptype_sev1h||260318|code table (4.201)|Precipitation type (most severe) in the last 1 hour
0.1.19|wmo|3|indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=100,lengthOfTimeRange=3|ptype_sev3h||260319|code table (4.201)|Precipitation type (most severe) in the last 3 hours
0.1.19|wmo|3|indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=101,lengthOfTimeRange=1|ptype_freq1h||260320|code table (4.201)|Precipitation type (most frequent) in the last 1 hour
0.1.19|wmo|3|indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=101,lengthOfTimeRange=3|ptype_freq3h||260321|code table (4.201)|Precipitation type (most frequent) in the last 3 hours
0.1.19|wmo|3|indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=100,lengthOfTimeRange=6|ptype_sev6h||260338|code table (4.201)|Precipitation type (most severe) in the last 6 hours
0.1.19|wmo|3|indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=101,lengthOfTimeRange=6|ptype_freq6h||260339|code table (4.201)|Precipitation type (most frequent) in the last 6 hours
0.1.19|wmo|||ptype||260015|code table (4.201)|Precipitation type
0.1.20|78|||ILIQW||502713|kg m-2|Integrated liquid water
0.1.20|wmo|||iliqw||260016|kg m**-2|Integrated liquid water
0.1.21|78|||TCOND||502714|kg m-2|Condensate
0.1.21|wmo|||tcond||260017|kg kg**-1|Condensate
0.1.22|78|||QC||500100|kg kg-1|Cloud Mixing Ratio
0.1.22|wmo|||clwmr||260018|kg kg**-1|Cloud mixing ratio
0.1.23|78|||ICMR||502715|kg kg-1|Ice water mixing ratio
0.1.23|wmo|||icmr||260019|kg kg**-1|Ice water mixing ratio
0.1.24|78|||QR||500102|kg kg-1|Rain mixing ratio
0.1.24|wmo|||rwmr||260020|kg kg**-1|Rain mixing ratio
0.1.25|78|||QS||500103|kg kg-1|Snow mixing ratio
0.1.25|wmo|||snmr||260021|kg kg**-1|Snow mixing ratio
0.1.26|78|||MCONV||503304|kg kg-1 s-1|Horizontal moisture convergence
0.1.26|78|1|typeOfStatisticalProcessing=2|MCNV_CTMAX||503423|kg kg-1 s-1|Maximum horizontal moisture convergence track (over given time interval and column)
0.1.26|wmo|||mconv||260022|kg kg**-1 s**-1|Horizontal moisture convergence
0.1.27|78|||MAXRH||502717|%|Maximum relative humidity
0.1.27|wmo|||maxrh||260023|%|Maximum relative humidity
0.1.28|78|||MAXAH||502718|kg kg-1m-3|Maximum absolute humidity
0.1.28|wmo|||maxah||260024|kg m**-3|Maximum absolute humidity
0.1.29|78|||ASNOW||502719|m|Total snowfall
0.1.29|wmo|||asnow||260025|m|Total snowfall
0.1.30|78|||PWCAT||502720|code table (4.2|Precipitable water category
0.1.30|wmo|||pwcat||260026|code table (4.202)|Precipitable water category
0.1.31|78|||HAIL||502721|m|Hail
0.1.31|wmo|||hail||260027|m|Hail
0.1.32|78|||QG||500106|kg kg-1|Grauple
0.1.32|wmo|||grle||260028|kg kg**-1|Graupel (snow pellets)
0.1.33|78|||CRAIN||502722|Code table 4.2|Categorical rain
0.1.33|wmo|||crain||260029|(Code table 4.222)|Categorical rain
0.1.34|78|||CFRZR||502723|Numeric|Categorical freezing rain
0.1.34|wmo|||cfrzr||260030|(Code table 4.222)|Categorical freezing rain
0.1.35|78|||CICEP||502724|Numeric|Categorical ice pellets
0.1.35|wmo|||cicep||260031|(Code table 4.222)|Categorical ice pellets
0.1.36|78|||CSNOW||502725|Numeric|Categorical snow
0.1.36|wmo|||csnow||260032|(Code table 4.222)|Categorical snow
0.1.37|78|1|typeOfStatisticalProcessing=1|PREC_CON||500043|kg m-2|Convective Precipitation (Accumulation)
0.1.37|78|1|typeOfStatisticalProcessing=4|PREC_CON_D||500547|kg m-2|Convective Precipitation (difference)
0.1.37|wmo|2|typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|cp||228143|kg m**-2|Convective precipitation
0.1.37|wmo|||cprat||260033|kg m**-2 s**-1|Convective precipitation rate
0.1.38|wmo|||mdiv||260034|kg kg**-1 s**-1|Horizontal moisture divergence
0.1.39|78|||CPOFP||502727|%|Percent frozen precipitation
0.1.39|wmo|||cpofp||260035|%|Percent frozen precipitation
0.1.40|78|||PEVAP||502728|kg m-2|Potential evaporation
0.1.40|wmo|||pevap||260036|kg m**-2|Potential evaporation
0.1.41|78|||PEVPR||502729|W m-2|Potential evaporation rate
0.1.41|wmo|||pevpr||260037|W m**-2|Potential evaporation rate
0.1.42|78|||SNOWC||502340|%|Snow cover
0.1.42|wmo|||snowc||260038|%|Snow cover
0.1.43|78|||FRAIN||502730|proportion|Rain fraction of total cloud water
0.1.43|wmo|||frain||260039|Proportion|Rain fraction of total cloud water
0.1.44|78|||RIME||502731|Numeric|Rime factor
0.1.44|wmo|||rime||260040|Numeric|Rime factor
0.1.45|78|||TQR||500104|kg m-2|Total column integrated rain
0.1.45|wmo|2|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=8|tcrw||228089|kg m**-2|Total column rain water
0.1.45|wmo|||tcolr||260041|kg m**-2|Total column integrated rain
0.1.46|78|||TQS||500105|kg m-2|Total column integrated snow
0.1.46|wmo|2|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=8|tcsw||228090|kg m**-2|Total column snow water
0.1.46|wmo|||tcols||260042|kg m**-2|Total column integrated snow
0.1.47|78|||LSWP||502732|kg m-2|Large scale water precipitation (non-convective)
0.1.47|wmo|||lswp||260043|kg m**-2|Large scale water precipitation (non-convective)
0.1.48|78|||CWP||502733|kg m-2|Convective water precipitation
0.1.48|wmo|||cwp||260044|kg m**-2|Convective water precipitation
0.1.49|78|||TWATP||502734|kg m-2|Total water precipitation
0.1.49|wmo|||twatp||260045|kg m**-2|Total water precipitation
0.1.50|78|||TSNOWP||502735|kg m-2|Total snow precipitation
0.1.50|wmo|||tsnowp||260046|kg m**-2|Total snow precipitation
0.1.51|78|||TCW||502705|kg m-2|Total column water
0.1.51|wmo|2|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=8|tcw||136|kg m**-2|Total column water
0.1.51|wmo|||tcwat||260047|kg m**-2|Total column water (Vertically integrated total water (vapour + cloud water/ice))
0.1.52|78|1|typeOfStatisticalProcessing=1|TOT_PREC||500041|kg m-2|Total Precipitation (Accumulation)
0.1.52|78|2|typeOfStatisticalProcessing=1,typeOfGeneratingProcess=197|TOT_PREC_S||500378|kg m-2|smoothed forecast, total precipitation (Accumulation)
0.1.52|78|2|typeOfStatisticalProcessing=1,typeOfGeneratingProcess=198|TOT_PREC_C||500386|kg m-2|calibrated forecast, total precipitation  (Accumulation)
0.1.52|78|1|typeOfStatisticalProcessing=4|TOT_PREC_D||500401|kg m-2|Total Precipitation Difference
0.1.52|78|||TOT_PR||503303|kg m-2 s-1|Total precipitation rate
0.1.52|wmo|6|productDefinitionTemplateNumber=9,typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1,valueOfLowerLimit=1,probabilityType=3|tpg1||131060|%|Total precipitation of at least 1 mm
0.1.52|wmo|6|productDefinitionTemplateNumber=9,typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1,valueOfLowerLimit=5,probabilityType=3|tpg5||131061|%|Total precipitation of at least 5 mm
0.1.52|wmo|6|productDefinitionTemplateNumber=9,typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1,valueOfLowerLimit=40,probabilityType=3|tpg40||131082|%|Total precipitation of at least 40 mm
0.1.52|wmo|6|productDefinitionTemplateNumber=9,typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1,valueOfLowerLimit=60,probabilityType=3|tpg60||131083|%|Total precipitation of at least 60 mm
0.1.52|wmo|6|productDefinitionTemplateNumber=9,typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1,valueOfLowerLimit=80,probabilityType=3|tpg80||131084|%|Total precipitation of at least 80 mm
0.1.52|wmo|6|productDefinitionTemplateNumber=9,typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1,valueOfLowerLimit=100,probabilityType=3|tpg100||131085|%|Total precipitation of at least 100 mm
0.1.52|wmo|6|productDefinitionTemplateNumber=9,typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1,valueOfLowerLimit=150,probabilityType=3|tpg150||131086|%|Total precipitation of at least 150 mm
0.1.52|wmo|6|productDefinitionTemplateNumber=9,typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1,valueOfLowerLimit=200,probabilityType=3|tpg200||131087|%|Total precipitation of at least 200 mm
0.1.52|wmo|6|productDefinitionTemplateNumber=9,typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1,valueOfLowerLimit=300,probabilityType=3|tpg300||131088|%|Total precipitation of at least 300 mm
0.1.52|wmo|6|productDefinitionTemplateNumber=9,typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1,valueOfLowerLimit=25,probabilityType=3|tpg25||131098|%|Total precipitation of at least 25 mm
0.1.52|wmo|6|productDefinitionTemplateNumber=9,typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1,valueOfLowerLimit=50,probabilityType=3|tpg50||131099|%|Total precipitation of at least 50 mm
0.1.52|wmo|1|typeOfStatisticalProcessing=0|mtpf||235013|kg m**-2 s**-1|Mean total precipitation flux
0.1.52|wmo|6|productDefinitionTemplateNumber=9,typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1,valueOfLowerLimit=10,probabilityType=3|tpg10||131062|%|Total precipitation of at least 10 mm
0.1.52|wmo|6|productDefinitionTemplateNumber=9,typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1,valueOfLowerLimit=20,probabilityType=3|tpg20||131063|%|Total precipitation of at least 20 mm
0.1.52|wmo|1|typeOfFirstFixedSurface=1|tprate||260048|kg m**-2 s**-1|Total precipitation rate
0.1.52|wmo|2|typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|tp||228228|kg m**-2|Total Precipitation
0.1.52|table|||tprate||260048|kg m**-2 s**-1|Total precipitation rate
0.1.53|78|||SF||502737|kg m-2 s-1|Snow Fall water equivalent
0.1.53|wmo|||tsrwe||260049|kg m**-2 s**-1|Total snowfall rate water equivalent
0.1.53|wmo|2|typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|sf||228144|kg m**-2|Snow Fall water equivalent
0.1.54|78|1|typeOfStatisticalProcessing=1|PREC_GSP||500042|kg m-2|Large-Scale Precipitation (Accumulation)
0.1.54|wmo|2|typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|lsp||3062|kg m**-2|large scale precipitation
0.1.54|wmo|||lsprate||260050|kg m**-2 s**-1|Large scale precipitation rate
0.1.55|78|1|typeOfStatisticalProcessing=1|SNOW_CON||500052|kg m-2|Convective Snowfall water equivalent (s)
0.1.55|78|||PRS_CON||500136|kg m-2 s-1|Convective snowfall rate water equivalent
0.1.55|78|1|typeOfStatisticalProcessing=4|SNOW_CON_D||503296|kg m-2|Convective Snowfall Water Equivalent Difference
0.1.55|wmo|||csrwe||260051|kg m**-2 s**-1|Convective snowfall rate water equivalent
0.1.56|78|1|typeOfStatisticalProcessing=1|SNOW_GSP||500053|kg m-2|Large-Scale snowfall - water equivalent (Accumulation)
0.1.56|78|||PRS_GSP||500133|kg m-2 s-1|Large scale snowfall rate water equivalent
0.1.56|78|2|typeOfStatisticalProcessing=1,typeOfGeneratingProcess=197|SNOW_GSP_S||500383|kg m-2|smoothed forecast, large-scale snowfall
0.1.56|78|2|typeOfStatisticalProcessing=1,typeOfGeneratingProcess=198|SNOW_GSP_C||500387|kg m-2|calibrated forecast, large-scale snowfall
0.1.56|78|1|typeOfStatisticalProcessing=4|SNOW_GSP_D||503294|kg m-2|Large Scale Snowfall water Equivalent Difference
0.1.56|wmo|1|typeOfFirstFixedSurface=1|lssrwe||260052|kg m**-2 s**-1|Large scale snowfall rate water equivalent
0.1.56|table|||lssrwe||260052|kg m**-2 s**-1|Large scale snowfall rate water equivalent
0.1.57|wmo|||tsrate||260053|m s**-1|Total snowfall rate
0.1.58|78|||CSRATE||502738|m s-1|Convective snowfall rate
0.1.58|wmo|||csrate||260054|m s**-1|Convective snowfall rate
0.1.59|78|||LSSRATE||502739|m s-1|Large scale snowfall rate
0.1.59|wmo|||lssrate||260055|m s**-1|Large scale snowfall rate
0.1.60|78|||W_SNOW||500044|kg m-2|Snow depth water equivalent
0.1.60|78|1|typeOfFirstFixedSurface=114|W_SNOW_M||502331|kg m-2|Water equivalent  of accumulated snoe depth in - multi level
0.1.60|wmo|3|indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=0,lengthOfTimeRange=24|avg_sd24||260472|kg m**-2|Time-mean snow depth water equivalent
0.1.60|wmo|||sd||228141|kg m**-2|Snow depth water equivalent
0.1.61|78|||RHO_SNOW||500147|kg m-3|Snow density
0.1.61|78|1|typeOfFirstFixedSurface=114|RHO_SNOW_M||502330|kg m-3|Snow density in  - multi level
0.1.61|wmo|||rsn||33|kg m**-3|Snow density
0.1.62|table|||sevap|||kg m-2|Snow evaporation
0.1.64|78|||TQV||500038|kg m-2|Total column integrated water vapour
0.1.64|wmo|2|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=8|tcwv||137|kg m**-2|Total column vertically-integrated water vapour|lwe_thickness_of_atmosphere_mass_content_of_water_vapor
0.1.64|table|||tciwv|||kg m-2|Total column integrated water vapour
0.1.65|78|1|typeOfStatisticalProcessing=1|TOT_RAIN||500138|kg m-2|rain amount, grid-scale plus convective
0.1.65|wmo|3|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=255,typeOfStatisticalProcessing=1|tirf||235015|kg m**-2|Time integral of rain flux
0.1.65|wmo|||rprate||260058|kg m**-2 s**-1|Rain precipitation rate
0.1.66|78|1|typeOfStatisticalProcessing=1|TOT_SNOW||500139|kg m-2|snow amount, grid-scale plus convective
0.1.66|wmo|||sprate||260059|kg m**-2 s**-1|Snow precipitation rate
0.1.67|78|||FPRATE||502741|kg m-2 s-1|Freezing rain precipitation rate
0.1.67|wmo|2|typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|fzrawe||231001|kg m**-2|Accumulated freezing rain water equivalent
0.1.67|wmo|||fprate||260060|kg m**-2 s**-1|Freezing rain precipitation rate
0.1.68|78|||IPRATE||502742|kg m-2 s-1|Ice pellets precipitation rate
0.1.68|wmo|||iprate||260061|kg m**-2 s**-1|Ice pellets precipitation rate
0.1.69|78|||TQC||500051|kg m-2|Total Column-Integrated Cloud Water
0.1.69|wmo|2|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=8|tclw||78|kg m**-2|Total column cloud liquid water
0.1.69|table|||tcolw||260114|kg m**-2|Total column-integrated cloud water
0.1.70|78|||TQI||500040|kg m-2|Total Column-Integrated Cloud Ice
0.1.70|wmo|2|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=8|tciw||79|kg m**-2|Total column cloud ice water
0.1.70|table|||tcoli||260115|kg m**-2|Total column-integrated cloud ice
0.1.71|78|||QH||503106|kg kg-1|Hail  mixing ratio
0.1.71|table|||hailmxr|||kg/kg|Hail mixing ratio
0.1.72|78|||TQH||503107|kg m-2|Hail
0.1.72|table|||tcolh|||kg m-2|Total column integrated hail
0.1.73|78|||PRH_GSP||503108|kg m-2 s-1|Hail  precipitation rate
0.1.73|78|1|typeOfStatisticalProcessing=1|HAIL_GSP||503130|kg m-2|Hail  precipitation rate, accumulation
0.1.73|table|||hailpr|||kg m-2 s-1|Hail precipitation rate
0.1.74|78|||TQG||500107|kg m-2|Total column integrated grauple
0.1.74|wmo|2|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=8|tcolg||260001|kg m**-2|Total column graupel
0.1.74|table||||||kg m-2|Total column integrated graupel
0.1.75|78|||PRG_GSP||500145|kg m-2 s-1|Graupel (snow pellets) precipitation rate
0.1.75|78|1|typeOfStatisticalProcessing=1|GRAU_GSP||500146|kg m-2|Graupel (snow pellets) precipitation (Accumulation)
0.1.75|table|||gprate|||kg m-2 s-1|Graupel (snow pellets) precipitation rate
0.1.76|78|||PRR_CON||500135|kg m-2 s-1|Convective rain rate
0.1.76|78|1|typeOfStatisticalProcessing=1|RAIN_CON||500137|kg m-2|Convective rain
0.1.76|78|1|typeOfStatisticalProcessing=4|RAIN_CON_D||503295|kg m-2|Convective Rain Difference
0.1.76|wmo|1|typeOfFirstFixedSurface=1|crr||228218|kg m**-2 s**-1|Convective rain rate
0.1.76|table|||crr||228218|kg m**-2 s**-1|Convective rain rate
0.1.77|78|||PRR_GSP||500132|kg m-2 s-1|Large scale rain rate
0.1.77|78|1|typeOfStatisticalProcessing=1|RAIN_GSP||500134|kg m-2|Large scale rain (Accumulation)
0.1.77|78|1|typeOfStatisticalProcessing=4|RAIN_GSP_D||503293|kg m-2|Large Scale Rain Difference
0.1.77|wmo|1|typeOfFirstFixedSurface=1|lsrr||228219|kg m**-2 s**-1|Large scale rain rate
0.1.77|table|||lsrr||228219|kg m**-2 s**-1|Large scale rain rate
0.1.78|78|||TWATER||500108|kg m-2|Total Column integrated water (all components incl. precipitation)
0.1.78|table|||tcolwa|||kg m-2|Total column integrated water (all components including precipitation)
0.1.79|78|2|typeOfStatisticalProcessing=1,typeOfFirstFixedSurface=1|AEVAP_S||500039|kg m-2|Evaporation (s)
0.1.79|wmo|1|typeOfFirstFixedSurface=1|ie||232|kg m**-2 s**-1|Instantaneous moisture flux
0.1.79|wmo|2|typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|eva||260259|kg m**-2|Evaporation
0.1.79|wmo|4|typeOfFirstFixedSurface=1,indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=1,lengthOfTimeRange=6|eva06||260265|kg m**-2|Evaporation in the last 6 hours
0.1.79|wmo|4|typeOfFirstFixedSurface=1,indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=1,lengthOfTimeRange=24|eva24||260266|kg m**-2|Evaporation in the last 24 hours
0.1.79|table|||evarate|||kg m-2 s-1|Evaporation rate
0.1.80|table|||totcon|||kg/kg|Total condensate
0.1.81|78|5|typeOfStatisticalProcessing=2,typeOfSecondFixedSurface=8,typeOfFirstFixedSurface=20,valueOfFirstFixedSurface=263.15|TCOND10_MX||503344|kg m-2|Maximum total-column integrated condensed water above -10 C isotherm (over given time interval)
0.1.81|78|3|typeOfStatisticalProcessing=2,typeOfSecondFixedSurface=8,typeOfFirstFixedSurface=1|TCOND_MAX||503345|kg m-2|Maximum total-column integrated condensed  water (over given time interval)
0.1.81|table|||tcicon|||kg m-2|Total column-integrated condensate
0.1.82|78|||QI||500101|kg kg-1|Cloud Ice Mixing Ratio
0.1.82|table|||cimixr|||kg/kg|Cloud ice mixing-ratio
0.1.83|wmo|||clwc||246|kg kg**-1|Specific cloud liquid water content
0.1.84|wmo|||ciwc||247|kg kg**-1|Specific cloud ice water content
0.1.85|wmo|||crwc||75|kg kg**-1|Specific rain water content
0.1.86|wmo|||cswc||76|kg kg**-1|Specific snow water content
0.1.87|table||||||kg m-2 s-1|Stratiform precipitation rate
0.1.88|table|||catcp|||Code table 4.222|Categorical convective precipitation
0.1.90|table|||tkmflx|||kg kg-1 m s-1|Total kinematic moisture flux
0.1.91|table|||ukmflx|||kg kg-1 m s-1|u-component (zonal) kinematic moisture flux
0.1.92|table|||vkmflx|||kg kg-1 m s-1|v-component (meridional) kinematic moisture flux
0.1.93|wmo|||rhw||228030|%|Relative humidity with respect to water
0.1.93|wmo|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2|rhw2|2rhw|228037|%|2 metre relative humidity with respect to water
0.1.94|78|||RH_ICE||503195|%|relative humidity over ice
0.1.94|wmo|||rhi||228031|%|Relative humidity with respect to ice
0.1.95|table|||fzprate|||kg m-2 s-1|Freezing or frozen precipitation rate
0.1.96|78|||DENR||503319|kg m-3|Mass density of rain
0.1.96|table|||massdr|||kg m-3|Mass density of rain
0.1.97|78|||DENS||503320|kg m-3|Mass density of snow
0.1.97|table|||massds|||kg m-3|Mass density of snow
0.1.98|78|||DENG||503321|kg m-3|Mass density of graupel
0.1.98|table|||massdg|||kg m-3|Mass density of graupel
0.1.99|78|||DENH||503324|kg m-3|Mass density of hail
0.1.99|table|||massdh|||kg m-3|Mass density of hail
0.1.100|78|||NCRAIN||503311|kg-1|Specific number concentration of rain
0.1.100|table|||spncr|||kg-1|Specific number concentration of rain
0.1.101|78|||NCSNOW||503313|kg-1|Specific number concentration of snow
0.1.101|table|||spncs|||kg-1|Specific number concentration of snow
0.1.102|78|||NCGRAUPEL||503314|kg-1|Specific number concentration of graupel
0.1.102|table|||spncg|||kg-1|Specific number concentration of graupel
0.1.103|78|||NCHAIL||503315|kg-1|Specific number concentration of hail
0.1.103|table|||spnch|||kg-1|Specific number concentration of hail
0.1.104|78|||NDRAIN||503312|m-3|Number density of rain
0.1.104|table|||numdr|||m-3|Number density of rain
0.1.105|78|||NDSNOW||503316|m-3|Number density of snow
0.1.105|table|||numds|||m-3|Number density of snow
0.1.106|78|||NDGRAUPEL||503317|m-3|Number density of graupel
0.1.106|table|||numdg|||m-3|Number density of graupel
0.1.107|78|||NDHAIL||503318|m-3|Number density of hail
0.1.107|table|||numdh|||m-3|Number density of hail
0.1.108|wmo|1|typeOfStatisticalProcessing=0|mqtpm||235006|kg kg**-1 s**-1|Mean specific humidity tendency due to parametrisations
0.1.108|table|||shtprm|||kg kg-1 s-1|Specific humidity tendency due to parameterization
0.1.109|table|||mdlwhva|||kg m-3|Mass density of liquid water coating on hail expressed as mass of liquid water per unit volume of air
0.1.110|78|||QH_LIQ||503308|kg kg-1|Specific mass of liquid water coating on hail
0.1.110|table|||smlwhma|||kg kg-1|Specific mass of liquid water coating on hail expressed as mass of liquid water per unit mass of moist air
0.1.111|table|||mmlwhda|||kg kg-1|Mass mixing ratio of liquid water coating on hail expressed as mass of liquid water per unit mass of dry air
0.1.112|table|||mdlwgva|||kg m-3|Mass density of liquid water coating on graupel expressed as mass of liquid water per unit volume of air
0.1.113|78|||QG_LIQ||503309|kg kg-1|Specific mass of liquid water coating on graupel
0.1.113|table|||smlwgma|||kg kg-1|Specific mass of liquid water coating on graupel expressed as mass of liquid water per unit mass of moist air
0.1.114|table|||mmlwgda|||kg kg-1|Mass mixing ratio of liquid water coating on graupel expressed as mass of liquid water per unit mass of dry air
0.1.115|table|||mdlwsva|||kg m-3|Mass density of liquid water coating on snow expressed as mass of liquid water per unit volume of air
0.1.116|78|||QS_LIQ||503310|kg kg-1|Specific mass of liquid water coating on snow
0.1.116|table|||smlwsma|||kg kg-1|Specific mass of liquid water coating on snow expressed as mass of liquid water per unit mass of moist air
0.1.117|table|||mmlwsda|||kg kg-1|Mass mixing ratio of liquid water coating on snow expressed as mass of liquid water per unit mass of dry air
0.1.118|wmo|||ucq||228054|kg kg**-1|Unbalanced component of specific humidity
0.1.119|wmo|||ucclwc||228055|kg kg**-1|Unbalanced component of specific cloud liquid water content
0.1.120|wmo|||ucciwc||228056|kg kg**-1|Unbalanced component of specific cloud ice water content
0.1.121|wmo|||fscov||260289|Proportion|Fraction of snow cover
0.1.122|table||||||Code table 4.247|Precipitation intensity index
0.1.123|table||||||Code table 4.201|Dominant precipitation type
0.1.124|table||||||Code table 4.222|Presence of showers
0.1.125|table||||||Code table 4.222|Presence of blowing snow
0.1.126|table||||||Code table 4.222|Presence of blizzard
0.1.127|table||||||m/s|Ice pellets (non-water equivalent) precipitation rate
0.1.128|wmo|3|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=255,typeOfStatisticalProcessing=1|titspf||260645|kg m**-2|Time integral of total solid precipitation flux
0.1.128|table||||||kg m-2 s-1|Total solid precipitation rate
0.1.129|78|||RECLOUD||500779|m|Effective radius of cloud water
0.1.129|table||||||m|Effective radius of cloud water
0.1.130|78|||RERAIN||500780|m|Effective radius of rain
0.1.130|table||||||m|Effective radius of rain
0.1.131|78|||REICE||500781|m|Effective radius of cloud ice
0.1.131|table||||||m|Effective radius of cloud ice
0.1.132|78|||RESNOW||500782|m|Effective radius of snow
0.1.132|table||||||m|Effective radius of snow
0.1.133|78|||REGRAUPEL||500783|m|Effective radius of graupel
0.1.133|table||||||m|Effective radius of graupel
0.1.134|78|||REHAIL||500784|m|Effective radius of hail
0.1.134|table||||||m|Effective radius of hail
0.1.135|78|||RECLOUD_SGS||500785|m|Effective radius of subgrid liquid clouds
0.1.135|table||||||m|Effective radius of subgrid liquid clouds
0.1.136|78|||REICE_SGS||500786|m|Effective radius of subgrid ice clouds
0.1.136|table||||||m|Effective radius of subgrid ice clouds
0.1.137|78|||ARRAIN||500787||Effective aspect ratio of rain
0.1.137|table||||||-|Effective aspect ratio of rain
0.1.138|78|||ARICE||500788||Effective aspect ratio of cloud ice
0.1.138|table||||||-|Effective aspect ratio of cloud ice
0.1.139|78|||ARSNOW||500789||Effective aspect ratio of snow
0.1.139|table||||||-|Effective aspect ratio of snow
0.1.140|78|||ARGRAUPEL||500790||Effective aspect ratio of graupel
0.1.140|table||||||-|Effective aspect ratio of graupel
0.1.141|78|||ARHAIL||500791||Effective aspect ratio of hail
0.1.141|table||||||-|Effective aspect ratio of hail
0.1.142|78|||ARICE_SGS||500792||Effective aspect ratio of subgrid ice clouds
0.1.142|table||||||-|Effective aspect ratio of subgrid ice clouds
0.1.143|table||||||kg m-2 s-1|Potential evaporation rate
0.1.144|wmo|||crwc_conv||260292|kg kg**-1|Specific rain water content (convective)
0.1.145|wmo|||cswc_conv||260293|kg kg**-1|Specific snow water content (convective)
0.1.146|table||||||kg m-2 s-1|Cloud ice precipitation rate
0.1.147|table||||||Code table 4.249|Character of precipitation
0.1.148|wmo|2|typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|eswe||231003|kg m**-2|Snow evaporation water equivalent
0.1.148|table||||||kg m-2 s-1|Snow evaporation rate
0.1.149|table||||||kg kg-1|Cloud water mixing ratio
0.1.150|wmo|2|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=8|viwve||162071|kg m**-1 s**-1|Vertical integral of eastward water vapour flux
0.1.150|table||||||kg m-1 s-1|Column integrated eastward water vapour mass flux
0.1.151|wmo|2|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=8|viwvn||162072|kg m**-1 s**-1|Vertical integral of northward water vapour flux
0.1.151|table||||||kg m-1 s-1|Column integrated northward water vapour mass flux
0.1.152|table||||||kg m-1 s-1|Column integrated eastward cloud liquid water mass flux
0.1.153|table||||||kg m-1 s-1|Column integrated northward cloud liquid water mass flux
0.1.154|table||||||kg m-1 s-1|Column integrated eastward cloud ice mass flux
0.1.155|table||||||kg m-1 s-1|Column integrated northward cloud ice mass flux
0.1.156|table||||||kg m-1 s-1|Column integrated eastward rain mass flux
0.1.157|table||||||kg m-1 s-1|Column integrated northward rain mass flux
0.1.158|table||||||kg m-1 s-1|Column integrated eastward snow mass flux
0.1.159|table||||||kg m-1 s-1|Column integrated northward snow mass flux
0.1.160|table||||||kg m-2 s-1|Column integrated divergence of water vapour mass flux
0.1.161|table||||||kg m-2 s-1|Column integrated divergence of cloud liquid water mass flux
0.1.162|table||||||kg m-2 s-1|Column integrated divergence of cloud ice mass flux
0.1.163|table||||||kg m-2 s-1|Column integrated divergence of rain mass flux
0.1.164|table||||||kg m-2 s-1|Column integrated divergence of snow mass flux
0.1.192|7|||crain||260029|(Code table 4.222)|Categorical rain
0.1.192|78|1|typeOfStatisticalProcessing=1|TDIV_HUM||500109|kg m-2|Vertical integral of divergence of total water content - accumulation
0.1.192|98|4|localTablesVersion=1,typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=255,typeOfStatisticalProcessing=1|tisef||235072|kg m**-2|Time integral of snow evaporation flux
0.1.193|7|||cfrzr||260030|(Code table 4.222)|Categorical freezing rain
0.1.193|78|||QC_RAD||500110|kg kg-1|Sub-grid scale cloud water
0.1.193|98|4|localTablesVersion=1,typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=255,typeOfStatisticalProcessing=1|tp||228|m|Total precipitation
0.1.194|7|||cicep||260031|(Code table 4.222)|Categorical ice pellets
0.1.194|78|||QI_RAD||500111|kg kg-1|Sub-grid scale cloud ice
0.1.194|98|3|localTablesVersion=1,typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|fzra||228216|m|Accumulated freezing rain
0.1.195|7|||csnow||260032|(Code table 4.222)|Categorical snow
0.1.195|78|||CLW_CON||500117|kg kg-1|Specific cloud liquid water content, convective cloud
0.1.196|7|||cprat||260033|kg m**-2 s**-1|Convective precipitation rate
0.1.196|78|||Q_SEDIM||500131|kg kg-1|Specific content of precipitation particles (needed for water loading)
0.1.196|98|3|localTablesVersion=1,typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|lsp||142|m|Large-scale precipitation|lwe_thickness_of_stratiform_precipitation_amount
0.1.197|7|||mconv||260022|kg kg**-1 s**-1|Horizontal moisture convergence
0.1.197|78|||DQV_CON||500123|kg kg-1 s-1|Specific humidity tendency due to convection
0.1.197|98|3|localTablesVersion=1,typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|es||44|m of water equivalent|Snow evaporation
0.1.198|7|||minrh||260261|%|Minimum Relative Humidity
0.1.198|78|||DQC_CON||500129|kg kg-1 s-1|Tendency of specific cloud liquid water content due to convection
0.1.198|98|3|localTablesVersion=1,typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|sf||144|m of water equivalent|Snowfall|lwe_thickness_of_snowfall_amount
0.1.199|7|||pevap||260036|kg m**-2|Potential evaporation
0.1.199|78|||DQI_CON||500130|kg kg-1 s-1|Tendency of specific cloud ice content due to convection
0.1.199|98|3|localTablesVersion=1,typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|e||182|m of water equivalent|Evaporation|lwe_thickness_of_water_evaporation_amount
0.1.200|7|||pevpr||260037|W m**-2|Potential evaporation rate
0.1.200|78|||DQV_GSP||500141|kg kg-1 s-1|Specific humidity tendency due to grid scale precipitation
0.1.200|98|3|localTablesVersion=1,typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|pev||228251|m|Potential evaporation
0.1.201|7|||snowc||260038|%|Snow cover
0.1.201|78|||DQC_GSP||500142|kg kg-1 s-1|Tendency of specific cloud liquid water content due to grid scale precipitation
0.1.202|7|||frain||260039|Proportion|Rain fraction of total cloud water
0.1.202|78|||DQI_GSP||500144|kg kg-1 s-1|Tendency of specific cloud ice content due to grid scale precipitation
0.1.203|7|||rime||260040|Numeric|Rime factor
0.1.203|78|||FRESHSNW||500143|Numeric|Fresh snow factor (weighting function for albedo indicating freshness of snow)
0.1.204|7|||tcolr||260041|kg m**-2|Total column integrated rain
0.1.204|78|2|typeOfSecondFixedSurface=101,typeOfFirstFixedSurface=4|SNOWLMT||500128|m|Height of snow fall limit above MSL
0.1.205|7|||tcols||260042|kg m**-2|Total column integrated snow
0.1.205|78|1|typeOfFirstFixedSurface=2|MFLX_CON||500182|kg m-2 s-1|Mass flux at convective cloud base
0.1.206|7|||tipd||260269|dimensionless|Total Icing Potential Diagnostic
0.1.206|78|||QCVG_CON||500184|s-1|Moisture convergence for Kuo-type closure
0.1.207|7|||ncip||260270|dimensionless|Number concentration for ice particles
0.1.207|78|||DQVDT||500233|s-1|Tendency of specific humidity
0.1.208|7|||snot||260271|K|Snow temperature
0.1.208|78|||QVSFLX||500234|s-1 m-2|Water vapor flux
0.1.209|7|||tclsw||260272|kg m**-2|Total column-integrated supercooled liquid water
0.1.209|78|1|typeOfStatisticalProcessing=1|RR_SNOW||500591|kg m-2|Niederschlagsdargebot: potential water supply (rain and snow melt) from snowpack - accumulation
0.1.210|7|||tcolm||260273|kg m**-2|Total column-integrated melting ice
0.1.210|78|1|typeOfFirstFixedSurface=114|WLIQ_SNOW_M||502332|kg m-2|Liquid water content in snow - multi level
0.1.211|7|||emnp||260274|cm per day|Evaporation - Precipitation
0.1.211|78|||QV_DIA||503055|kg kg-1|Specific humidity (diagnostic)
0.1.212|7|||sbsno||260275|W m**-2|Sublimation (evaporation from snow)
0.1.212|78|||QC_DIA||503056|kg kg-1|Specific cloud water content (diagnostic)
0.1.213|7|||cnvmr||260276|kg (kg s**-1)**-1|Deep Convective Moistening Rate
0.1.213|78|||QI_DIA||503057|kg kg-1|Specific cloud ice content (diagnostic)
0.1.214|7|||shamr||260277|kg (kg s**-1)**-1|Shallow Convective Moistening Rate
0.1.214|78|||TQV_DIA||503058|kg m-2|Total column integrated water vapour (diagnostic)
0.1.215|7|||vdfmr||260278|kg (kg s**-1)**-1|Vertical Diffusion Moistening Rate
0.1.215|78|||TQC_DIA||503059|kg m-2|Total column integrated cloud water (diagnostic)
0.1.216|7|||condp||260279|Pa|Condensation Pressure of Parcali Lifted From Indicate Surface
0.1.216|78|||TQI_DIA||503060|kg m-2|Total column integrated cloud ice (diagnostic)
0.1.217|7|||lrgmr||260280|kg (kg s**-1)**-1|Large scale moistening rate
0.1.217|78|||NCSNOW||503117|kg-1|Specific number concentration of snow
0.1.218|7|||qz0||260281|kg kg**-1|Specific humidity at top of viscous sublayer
0.1.218|78|||NCGRAUPEL||503118|kg-1|Specific number concentration of graupel
0.1.219|7|||qmax||260282|kg kg**-1|Maximum specific humidity at 2m
0.1.219|78|||NCHAIL||503119|kg-1|Specific number concentration of hail
0.1.220|7|||qmin||260283|kg kg**-1|Minimum specific humidity at 2m
0.1.220|78|||RH_MIX_EC||503078|%|Relative humidity over mixed phase
0.1.221|7|||arain||260284|kg m**-2|Liquid precipitation (rainfall)
0.1.221|78|||NDSNOW||503120|m-3|Number density of snow
0.1.222|7|||snowt||260285|K|Snow temperature, depth-avg
0.1.222|78|||NDGRAUPEL||503121|m-3|Number density of graupel
0.1.223|7|||apcpn||260286|kg m**-2|Total precipitation (nearest grid point)
0.1.223|78|||NDHAIL||503122|m-3|Number density of hail
0.1.224|7|||acpcpn||260287|kg m**-2|Convective precipitation (nearest grid point)
0.1.224|78|||DENR||503123|kg m-3|Mass density of rain
0.1.225|7|||frzr||260288|kg m**-2|Freezing Rain
0.1.225|78|||DENS||503124|kg m-3|Mass density of snow
0.1.226|78|||DENG||503125|kg m-3|Mass density of graupel
0.1.226|7|||wx|||-|Weather String
0.1.227|78|||DENH||503128|kg m-3|Mass density of hail
0.1.227|7|||frozr|||kg/(m^2)|Frozen Rain
0.1.228|78|||NCRAIN||503115|kg-1|Specific number concentration of rain
0.1.228|7|||ficeac|||kg/(m^2)|Flat Ice Accumulation (FRAM)
0.1.229|78|||NDRAIN||503116|m-3|Number density of rain
0.1.229|7|||liceac|||kg/(m^2)|Line Ice Accumulation (FRAM)
0.1.230|78|1|typeOfStatisticalProcessing=1|RD_SNOW||503143|kg m-2|Rain drain from snowpack - accumulation
0.1.230|7|||slacc|||kg/(m^2)|Sleet Accumulation
0.1.231|78|||CLI_RATIO||503161|%|Cloud ice ratio qi/(qc+qi)
0.1.231|7|||ppindx|||%|Precipitation Potential Index
0.1.232|78|||CONV_PERCENT||503162|%|Percentage of convective precipitation (from total prec)
0.1.232|7|||probcip|||%|Probability Cloud Ice Present
0.1.233|78|||SNOW_PERCENT||503205|%|Percentage of precipitation in snow (from total prec.)
0.1.233|7|||snowlr|||kg/kg|Snow Liquid ratio
0.1.234|78|||RCLD||503358|Numeric|Standard deviation of saturation deficit
0.1.235|78|||HSNOW_MAX||503426|m|Maximum snow height during contiguous accumulating snow period (coupled with snow age)
0.1.238|78|1|typeOfStatisticalProcessing=0|DHAIL_AV||503555|mm|Average hail diameter
0.1.238|78|1|typeOfStatisticalProcessing=6|DHAIL_SD||503556|mm|Standard deviation of hail diameter
0.1.238|78|1|typeOfStatisticalProcessing=2|DHAIL_MX||503557|mm|Maximum hail diameter
0.1.241|7|||tsnow|||kg/(m^2)|Total Snow
0.1.242|7|||rhpw|||%|Relative Humidity with Respect to Precipitable Water
0.1.254|98|1|localTablesVersion=1|sd||141|m of water equivalent|Snow depth|lwe_thickness_of_surface_snow_amount
0.2.0|78|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=10|DD_10M||500023|degree true|Wind Direction (DD_10M)
0.2.0|78|||DD||500024|degree true|Wind Direction (DD)
0.2.0|wmo|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=10|wdir10|10wdir|260260|Degree true|10 metre wind direction
0.2.0|wmo|||wdir||3031|Degree true|Wind direction
0.2.1|78|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=10|SP_10M||500025|m s-1|Wind speed (SP_10M)
0.2.1|78|||SP||500026|m s-1|Wind speed (SP)
0.2.1|78|4|typeOfStatisticalProcessing=2,typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=10|VABSMX_10M||503357|ms-1|Maximum 10m wind speed without  gust
0.2.1|wmo|||ws||10|m s**-1|Wind speed
0.2.1|wmo|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=200|si200|200si|228241|m s**-1|200 metre wind speed
0.2.1|wmo|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=100|si100|100si|228249|m s**-1|100 metre wind speed
0.2.1|wmo|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=10|si10|10si|207|m s**-1|10 metre wind speed
0.2.2|78|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=10|U_10M||500027|m s-1|U-Component of Wind
0.2.2|78|||U||500028|m s-1|U-Component of Wind
0.2.2|78|2|typeOfStatisticalProcessing=5,typeOfGeneratingProcess=201|EFA_U|EFA-U|500310|m s-1|Monthly Mean of RMS of difference FG-AN of u-component of wind
0.2.2|78|2|typeOfStatisticalProcessing=5,typeOfGeneratingProcess=200|EIA_U|EIA-U|500311|m s-1|Monthly Mean of RMS of difference IA-AN of u-component of wind
0.2.2|78|4|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=10,typeOfGeneratingProcess=197|U_10M_S||500376|m s-1|smoothed forecast, u comp. of wind
0.2.2|wmo|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=200|u200|200u|228239|m s**-1|200 metre U wind component
0.2.2|wmo|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=100|u100|100u|228246|m s**-1|100 metre U wind component
0.2.2|wmo|||u||131|m s**-1|U component of wind|eastward_wind
0.2.2|wmo|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=10|u10|10u|165|m s**-1|10 metre U wind component
0.2.3|78|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=10|V_10M||500029|m s-1|V-Component of Wind
0.2.3|78|||V||500030|m s-1|V-Component of Wind
0.2.3|78|2|typeOfStatisticalProcessing=5,typeOfGeneratingProcess=201|EFA_V|EFA-V|500312|m s-1|Monthly Mean of RMS of difference FG-AN of v-component of wind
0.2.3|78|2|typeOfStatisticalProcessing=5,typeOfGeneratingProcess=200|EIA_V|EIA-V|500313|m s-1|Monthly Mean of RMS of difference IA-AN of v-component of wind
0.2.3|78|4|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=10,typeOfGeneratingProcess=197|V_10M_S||500377|m s-1|smoothed forecast, v comp. of wind
0.2.3|wmo|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=200|v200|200v|228240|m s**-1|200 metre V wind component
0.2.3|wmo|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=100|v100|100v|228247|m s**-1|100 metre V wind component
0.2.3|wmo|||v||132|m s**-1|V component of wind|northward_wind
0.2.3|wmo|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=10|v10|10v|166|m s**-1|10 metre V wind component
0.2.4|78|||STRF||502334|m2 s-1|Stream function
0.2.4|wmo|||strf||1|m**2 s**-1|Stream function
0.2.5|78|||VPOT||502335|m2 s-1|Velocity potential
0.2.5|wmo|||vp||2|m**2 s**-1|Velocity potential
0.2.6|78|||MNTSF||502953|m2 s-1|Montgomery stream Function
0.2.6|wmo|||mntsf||3037|m**2 s**-2|Montgomery stream Function
0.2.7|78|||SGCVV||502954|s-1|Sigma coordinate vertical velocity
0.2.7|wmo|||sgcvv||3038|s**-1|Sigma coordinate vertical velocity
0.2.8|78|||OMEGA||500031|Pa s-1|Vertical Velocity (Pressure) ( omega=dp/dt )
0.2.8|78|2|typeOfStatisticalProcessing=5,typeOfGeneratingProcess=201|EFA_OM|EFA-OM|500320|Pa s-1|Monthly Mean of RMS of difference FG-AN of vert.velocity (pressure)
0.2.8|78|2|typeOfStatisticalProcessing=5,typeOfGeneratingProcess=200|EIA_OM|EIA-OM|500321|Pa s-1|Monthly Mean of RMS of difference IA-AN of vert.velocity (pressure)
0.2.8|wmo|||w||135|Pa s**-1|Vertical velocity|lagrangian_tendency_of_air_pressure
0.2.9|78|||W||500032|m s-1|Vertical Velocity (Geometric) (w)
0.2.9|wmo|||wz||260238|m s**-1|Geometric vertical velocity
0.2.10|78|||ABSV||500477|s-1|Absolute Vorticity
0.2.10|wmo|||absv||3041|s**-1|Absolute vorticity
0.2.11|78|||ABSD||502955|s-1|Absolute divergence
0.2.11|wmo|||absd||3042|s**-1|Absolute divergence
0.2.12|78|||RELV||503350|s-1|relative vorticity
0.2.12|wmo|||vo||138|s**-1|Vorticity (relative)|atmosphere_relative_vorticity
0.2.13|78|||RDIV||500569|s-1|Relative Divergenz
0.2.13|wmo|||d||155|s**-1|Divergence|divergence_of_wind
0.2.14|78|||POT_VORTIC||500544|K m2 kg-1 s-1|Potential vorticity
0.2.14|wmo|||pv||60|K m**2 kg**-1 s**-1|Potential vorticity
0.2.15|78|||VUCSH||502424|s-1|Vertical u-component shear
0.2.15|wmo|||vucsh||3045|s**-1|Vertical u-component shear
0.2.16|78|||VVCSH||502425|s-1|Vertical v-component shear
0.2.16|wmo|||vvcsh||3046|s**-1|Vertical v-component shear
0.2.17|78|2|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=1|AUMFL_S||500088|N m-2|Momentum Flux, U-Component (m)
0.2.17|78|1|typeOfFirstFixedSurface=1|UMFL_S||503063|N m-2|Momentum Flux, U-Component (m)
0.2.17|wmo|3|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=255,typeOfStatisticalProcessing=1|tisemf||235017|N m**-2 s|Time integral of surface eastward momentum flux
0.2.17|wmo|||uflx||260062|N m**-2|Momentum flux, u component
0.2.18|78|2|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=1|AVMFL_S||500089|N m-2|Momentum Flux, V-Component (m)
0.2.18|78|1|typeOfFirstFixedSurface=1|VMFL_S||503064|N m-2|Momentum Flux, V-Component (m)
0.2.18|wmo|3|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=255,typeOfStatisticalProcessing=1|tisnmf||235018|N m**-2 s|Time integral of surface northward momentum flux
0.2.18|wmo|||vflx||260063|N m**-2|Momentum flux, v component
0.2.19|78|||WMIXE||503024|J|Wind mixing energy
0.2.19|wmo|||wmixe||3126|J|Wind mixing energy
0.2.20|78|||BLD||502700|W m-2|Boundary layer dissipation
0.2.20|wmo|1|typeOfStatisticalProcessing=1|bld||145|J m**-2|Boundary layer dissipation|kinetic_energy_dissipation_in_atmosphere_boundary_layer
0.2.20|table|||blydp|||W m-2|Boundary layer dissipation
0.2.21|78|||MAXGUST||502743|ms-1|Maximum wind speed
0.2.21|wmo|||maxgust||260064|m s**-1|Maximum wind speed
0.2.22|78|4|typeOfStatisticalProcessing=2,typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=10|VMAX_10M||500164|m s-1|maximum Wind 10m
0.2.22|78|5|typeOfStatisticalProcessing=2,typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=10,typeOfGeneratingProcess=197|VMAX_10M_S||500385|m s-1|smoothed forecast, wind speed (gust)
0.2.22|78|5|typeOfStatisticalProcessing=2,typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=10,typeOfGeneratingProcess=198|VMAX_10M_C||500388|m s-1|calibrated forecast, wind speed (gust)
0.2.22|98|8|productDefinitionTemplateNumber=9,typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=10,typeOfStatisticalProcessing=2,valueOfLowerLimit=25,probabilityType=3|fg10g25|10fgg25|131072|%|10 metre wind gust of at least 25 m/s
0.2.22|wmo|8|productDefinitionTemplateNumber=9,typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=10,typeOfStatisticalProcessing=2,valueOfLowerLimit=10,probabilityType=3|fgg1010|10fgg10|131100|%|10 metre wind gust of at least 10 m/s
0.2.22|wmo|6|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=10,indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=2,lengthOfTimeRange=3|fg310|10fg3|228028|m s**-1|10 metre wind gust in the last 3 hours
0.2.22|wmo|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=10|i10fg||228029|m s**-1|Instantaneous 10 metre wind gust
0.2.22|wmo|||gust||260065|m s**-1|Wind speed (gust)
0.2.22|wmo|8|productDefinitionTemplateNumber=9,typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=10,typeOfStatisticalProcessing=2,valueOfLowerLimit=15,probabilityType=3|fg10g15|10fgg15|131070|%|10 metre wind gust of at least 15 m/s
0.2.22|wmo|8|productDefinitionTemplateNumber=9,typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=10,typeOfStatisticalProcessing=2,valueOfLowerLimit=20,probabilityType=3|fg10g20|10fgg20|131071|%|10 metre wind gust of at least 20 m/s
0.2.23|78|||UGUST||502744|ms-1|u-component of wind (gust)
0.2.23|wmo|5|typeOfFirstFixedSurface=103,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=10,typeOfStatisticalProcessing=2|efg10|10efg|260646|m s**-1|10 metre eastward wind gust since previous post-processing
0.2.23|wmo|||ugust||260066|m s**-1|u-component of wind (gust)
0.2.24|78|||VGUST||502745|ms-1|v-component of wind (gust)
0.2.24|wmo|5|typeOfFirstFixedSurface=103,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=10,typeOfStatisticalProcessing=2|nfg10|10nfg|260647|m s**-1|10 metre northward wind gust since previous post-processing
0.2.24|wmo|||vgust||260067|m s**-1|v-component of wind (gust)
0.2.25|78|||W_SHAER||500286|s-1|Vertical speed shear
0.2.25|wmo|||vwsh||260068|s**-1|Vertical speed shear
0.2.26|78|||MFLX||502746|N m-2|Horizontal momentum flux
0.2.26|wmo|||mflx||260069|N m**-2|Horizontal momentum flux
0.2.27|78|||USTM||502747|m s-1|U-component storm motion
0.2.27|wmo|||ustm||260070|m s**-1|U-component storm motion
0.2.28|78|||VSTM||502748|m s-1|V-component storm motion
0.2.28|wmo|||vstm||260071|m s**-1|V-component storm motion
0.2.29|78|||TCM||500161|Numeric|Turbulent transfer coefficient for impulse
0.2.29|wmo|||cd||260072|Numeric|Drag coefficient
0.2.30|78|||USTAR||500238|m s-1|Friction velocity
0.2.30|wmo|||fricv||260073|m s**-1|Frictional velocity
0.2.31|78|||TKVM||500159|m2 s-1|Turbulent diffusioncoefficient for momentum
0.2.31|table|||tdcmom|||m2/s|Turbulent diffusion coefficient for momentum
0.2.32|wmo|||etadot||77|s**-1|Eta-coordinate vertical velocity
0.2.33|78|||FETCH_LK||500492|m|Wind fetch
0.2.33|table|||windf|||m|Wind fetch
0.2.34|78|||VN||500595|m s-1|normal wind component
0.2.34|table|||nwind|||m/s|Normal wind component
0.2.35|78|||VT||500596|m s-1|tangential wind component
0.2.35|table|||twind|||m/s|Tangential wind component
0.2.36|table|||afrwe|||m/s|Amplitude function for Rossby wave envelope for meridional wind
0.2.37|wmo|2|typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|nsss||181|N m**-2 s|Northward turbulent surface stress|surface_downward_northward_stress
0.2.37|wmo|1|typeOfFirstFixedSurface=1|inss||230|N m**-2|Instantaneous northward turbulent surface stress
0.2.37|table|||ntss|||N m-2 s|Northward turbulent surface stress
0.2.38|wmo|2|typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|ewss||180|N m**-2 s|Eastward turbulent surface stress|surface_downward_eastward_stress
0.2.38|wmo|1|typeOfFirstFixedSurface=1|iews||229|N m**-2|Instantaneous eastward turbulent surface stress
0.2.38|table|||etss|||N m-2 s|Eastward turbulent surface stress
0.2.39|wmo|1|typeOfStatisticalProcessing=0|mutpm||235007|m s**-2|Mean eastward wind tendency due to parametrisations
0.2.39|table|||ewtparm|||m s-2|Eastward wind tendency due to parameterization
0.2.40|wmo|1|typeOfStatisticalProcessing=0|mvtpm||235008|m s**-2|Mean northward wind tendency due to parametrisations
0.2.40|table|||nwtparm|||m s-2|Northward wind tendency due to parameterization
0.2.41|78|||U_G||503220|m s-1|u-component of geostrophic wind
0.2.41|table|||ugwind|||m s-1|u-component of geostrophic wind
0.2.42|78|||V_G||503221|m s-1|v-component of geostrophic wind
0.2.42|table|||vgwind|||m s-1|v-component of geostrophic wind
0.2.43|78|||DD_G||503166||Geostrophic wind direction
0.2.43|table|||geowd|||degree true|Geostrophic wind direction
0.2.44|78|||SP_G||503173|m s-1|Geostrophic wind speed
0.2.44|table|||geows|||m s-1|Geostrophic wind speed
0.2.45|wmo|||ucdv||23|s**-1|Unbalanced component of divergence
0.2.46|table|||vortadv|||s-2|Vorticity advection
0.2.47|table||||||m|Surface roughness for heat
0.2.48|table||||||m|Surface roughness for moisture
0.2.49|table||||||N m-2|Wind stress
0.2.50|table||||||N m-2|Eastward wind stress
0.2.51|table||||||N m-2|Northward wind stress
0.2.52|table||||||N m-2|u-component of wind stress
0.2.53|table||||||N m-2|v-component of wind stress
0.2.192|7|||vwsh||260068|s**-1|Vertical speed shear
0.2.192|78|||DU_CON||500124|m s-2|Zonal wind tendency due to convection
0.2.193|7|||mflx||260069|N m**-2|Horizontal momentum flux
0.2.193|78|||DV_CON||500125|m s-2|Meridional wind tendency due to convection
0.2.194|7|||ustm||260070|m s**-1|U-component storm motion
0.2.194|78|||DU_SSO||500198|m s-2|Zonal wind tendency due to sub-grid scale oro.
0.2.195|7|||vstm||260071|m s**-1|V-component storm motion
0.2.195|78|||DV_SSO||500199|m s-2|Meridional wind tendency due to sub-grid scale oro.
0.2.196|7|||cd||260072|Numeric|Drag coefficient
0.2.196|78|||KE||500157|J kg-1|Kinetic energy
0.2.196|78|2|typeOfStatisticalProcessing=5,typeOfGeneratingProcess=201|EFA_KE|EFA-KE|500322|J kg-1|RMS of difference "first guess - analysis" of kinetic energy
0.2.196|78|2|typeOfStatisticalProcessing=5,typeOfGeneratingProcess=200|EIA_KE|EIA-KE|500323|J kg-1|RMS of difference "initialized analysis - analysis" of kinetic energy
0.2.197|7|||fricv||260073|m s**-1|Frictional velocity
0.2.197|78|||VABS||500288|s-2|Absolute vorticity advection
0.2.198|7|||lauv||260295|deg|Latitude of U Wind Component of Velocity
0.2.198|78|||VORTIC_U||500541|s-1|Relative vorticity, u-component
0.2.199|7|||louv||260296|deg|Longitude of U Wind Component of Velocity
0.2.199|78|||VORTIC_V||500542|s-1|Relative vorticity, v-component
0.2.200|7|||lavv||260297|deg|Latitude of V Wind Component of Velocity
0.2.200|78|||ATM_RSTC||500638|s m-1|Atmospheric resistance
0.2.201|7|||lovv||260298|deg|Longitude of V Wind Component of Velocity
0.2.201|78|||WSHEAR_INT||503227|s-1|Mean vertical wind shear for specified layer or layer-mean vertical wind shear
0.2.202|7|||lapp||260299|deg|Latitude of Pressure Point
0.2.202|78|||WSHEAR_DIFF||503228|m s-1|Norm of (vertical) wind shear vector between two levels
0.2.203|7|||lopp||260300|deg|Longitude of Pressure Point
0.2.203|78|||USTAR_THRES||503339|m s-1|Threshold friction velocity
0.2.204|7|||vedh||260301|m**2 s**-1|Vertical Eddy Diffusivity Heat exchange
0.2.204|78|4|typeOfStatisticalProcessing=2,typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=10|VGUST_DYN_10M||503355|m s-1|Maximum 10m dynamical gust
0.2.205|7|||covmz||260302|m**2 s**-2|Covariance between Meridional and Zonal Components of the wind.
0.2.205|78|4|typeOfStatisticalProcessing=2,typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=10|VGUST_CON_10M||503356|ms-1|Maximum 10m convective gust
0.2.206|7|||covtz||260303|K m s**-1|Covariance between Temperature and Zonal Components of the wind.
0.2.206|78|1|typeOfStatisticalProcessing=2|VORW_CTMAX||503342|s-1|Maximum rotation amplitude (positive or negative) (over given time interval and column)
0.2.207|7|||covtm||260304|K m s**-1|Covariance between Temperature and Meridional Components of the wind.
0.2.207|78|1|typeOfStatisticalProcessing=2|W_CTMAX||503343|m s-1|Maximum updraft track (over given time interval and column)
0.2.208|7|||vdfua||260305|m s**-2|Vertical Diffusion Zonal Acceleration
0.2.208|78|||WSHEAR_U||503427|m s-1|U-component of (vertical) wind shear vector between two levels
0.2.209|7|||vdfva||260306|m s**-2|Vertical Diffusion Meridional Acceleration
0.2.209|78|||WSHEAR_V||503428|m s-1|V-component of (vertical) wind shear vector between two levels
0.2.210|7|||gwdu||260307|m s**-2|Gravity wave drag zonal acceleration
0.2.210|78|||W_UP_DUR||503558|s|Duration of updraft
0.2.211|7|||gwdv||260308|m s**-2|Gravity wave drag meridional acceleration
0.2.211|78|||W_UP_MASK||503559|s|Updraft mask
0.2.212|7|||cnvu||260309|m s**-2|Convective zonal momentum mixing acceleration
0.2.213|7|||cnvv||260310|m s**-2|Convective meridional momentum mixing acceleration
0.2.214|7|||wtend||260311|m s**-2|Tendency of vertical velocity
0.2.215|7|||omgalf||260312|K|Omega (Dp/Dt) divide by density
0.2.216|7|||cngwdu||260313|m s**-2|Convective Gravity wave drag zonal acceleration
0.2.217|7|||cngwdv||260314|m s**-2|Convective Gravity wave drag meridional acceleration
0.2.218|7|||lmv||260315|~|Velocity Point Model Surface
0.2.219|7|||pvmww||260316|(s m**-1)**-1|Potential Vorticity (Mass-Weighted)
0.2.220|7|||maxuvv|||m/s|Hourly Maximum of Upward Vertical Velocity in the lowest 400hPa
0.2.221|7|||maxdvv|||m/s|Hourly Maximum of Downward Vertical Velocity
0.2.222|7|||maxuw|||m/s|U Component of Hourly Maximum 10m Wind Speed
0.2.223|7|||maxvw|||m/s|V Component of Hourly Maximum 10m Wind Speed
0.2.224|7|||VRATE||7001353|m**2 s**-1|Ventilation Rate
0.2.225|7|||trwspd|||m/s|Transport Wind Speed
0.2.226|7|||trwdir|||deg|Transport Wind Direction
0.2.227|7|||toa10|||s|Earliest Reasonable Arrival Time (10% exceedance)
0.2.228|7|||toa50|||s|Most Likely Arrival Time (50% exceedance)
0.2.229|7|||tod50|||s|Most Likely Departure Time (50% exceedance)
0.2.230|7|||tod90|||s|Latest Reasonable Departure Time (90% exceedance)
0.3.0|78|1|typeOfFirstFixedSurface=1|PS||500000|Pa|Pressure (S) (not reduced)
0.3.0|78|||P||500001|Pa|Pressure
0.3.0|78|1|typeOfFirstFixedSurface=107|PTHETA||500301|Pa|Druck einer isentropen Flaeche
0.3.0|78|1|typeOfFirstFixedSurface=25|ECHOTOP||503421|Pa|Echotop-pressure: smallest pressure where radar reflectivity above a threshold is present
0.3.0|wmo|2|typeOfFirstFixedSurface=7,typeOfSecondFixedSurface=255|trpp||228045|Pa|Tropopause pressure
0.3.0|wmo|3|typeOfFirstFixedSurface=17,valueOfFirstFixedSurface=0|mudlp||228237|Pa|Departure level of the most unstable parcel expressed as Pressure
0.3.0|wmo|||pres||54|Pa|Pressure
0.3.0|wmo|1|typeOfFirstFixedSurface=1|sp||134|Pa|Surface pressure|surface_air_pressure
0.3.0|wmo|1|typeOfFirstFixedSurface=101|msl||151|Pa|Mean sea level pressure|air_pressure_at_mean_sea_level
0.3.1|78|||PMSL||500002|Pa|Pressure Reduced to MSL
0.3.1|78|2|typeOfStatisticalProcessing=5,typeOfGeneratingProcess=201|EFA_PS|EFA-PS|500308|Pa|Monthly Mean of RMS of difference FG-AN of pressure reduced to MSL
0.3.1|78|2|typeOfStatisticalProcessing=5,typeOfGeneratingProcess=200|EIA_PS|EIA-PS|500309|Pa|Monthly Mean of RMS of difference IA-AN of pressure reduced to MSL
0.3.1|wmo|||prmsl||260074|Pa|Pressure reduced to MSL
0.3.2|78|1|typeOfFirstFixedSurface=1|DPSDT||500003|Pa s-1|Pressure Tendency (S)
0.3.2|wmo|||ptend||3003|Pa s**-1|Pressure tendency
0.3.3|78|||ICAHT||500590|m|ICAO Standard Atmosphere reference height
0.3.3|wmo|||icaht||3005|m|ICAO Standard Atmosphere reference height
0.3.4|78|1|typeOfFirstFixedSurface=1|FIS||500004|m2 s-2|Geopotential (S)
0.3.4|78|2|typeOfSecondFixedSurface=105,typeOfFirstFixedSurface=105|FIF||500005|m2 s-2|Geopotential (full lev)
0.3.4|78|||FI||500006|m2 s-2|Geopotential
0.3.4|78|2|typeOfStatisticalProcessing=5,typeOfGeneratingProcess=201|EFA_FI|EFA-FI|500314|m2 s-2|Monthly Mean of RMS of difference FG-AN of geopotential
0.3.4|78|2|typeOfStatisticalProcessing=5,typeOfGeneratingProcess=200|EIA_FI|EIA-FI|500315|m2 s-2|Monthly Mean of RMS of difference IA-AN of geopotential
0.3.4|wmo|||z||129|m**2 s**-2|Geopotential|geopotential
0.3.5|78|||GH||500568|gpm|Geopotential height
0.3.5|wmo|||gh||156|gpm|Geopotential height|geopotential_height
0.3.5|wmo|1|typeOfFirstFixedSurface=1|orog||228002|m|Orography
0.3.6|78|2|typeOfSecondFixedSurface=101,typeOfFirstFixedSurface=1|HSURF||500007|m|Geometric Height of the earths surface above sea level
0.3.6|78|1|typeOfSecondFixedSurface=101|HHL||500008|m|Geometric Height of the layer limits above sea level(NN)
0.3.6|78|2|typeOfSecondFixedSurface=101,typeOfFirstFixedSurface=4|HZEROCL||500127|m|Height of 0 degree Celsius isotherm above msl
0.3.6|78|3|numberOfGridInReference=2,typeOfSecondFixedSurface=101,typeOfFirstFixedSurface=1|HSURF_V||503075|m|Geometric height of the earths surface above mean sea level at vertex point (ICON)
0.3.6|78|2|typeOfSecondFixedSurface=192,typeOfFirstFixedSurface=5|LCL_ML||503186|m|Height of lifting condensation level of mixed (mean) layer parcel
0.3.6|78|2|typeOfFirstFixedSurface=21,constituentType=62025|HBAS_ASH_CLD||503327|m|Base for given threshold of mass density for volcanic ash cloud
0.3.6|78|2|typeOfFirstFixedSurface=21,constituentType=62001|HBAS_DUST_CLD||503328|m|Base for given threshold of mass density for mineral dust cloud
0.3.6|78|2|typeOfFirstFixedSurface=22,constituentType=62025|HTOP_ASH_CLD||503330|m|Top for given threshold of mass density for volcanic ash cloud
0.3.6|78|2|typeOfFirstFixedSurface=22,constituentType=62001|HTOP_DUST_CLD||503331|m|Top for given threshold of mass density for mineral dust cloud
0.3.6|78|1|typeOfFirstFixedSurface=24|HTOP_RADIONUC_CLD||503332|m|Top for given threshold of air concentration of radionuclides
0.3.6|78|1|typeOfFirstFixedSurface=23|HBAS_RADIONUC_CLD||503340|m|Base for given threshold of air concentration of radionuclides
0.3.6|78|1|typeOfFirstFixedSurface=25|ECHOTOPinM||503422|m|Echotop-height: largest height where radar reflectivity above a threshold is present
0.3.6|78|2|typeOfSecondFixedSurface=192,typeOfFirstFixedSurface=194|LFC_ML||503187|m|Height of level of free convection of mixed (mean) layer parcel
0.3.6|wmo|3|typeOfFirstFixedSurface=20,valueOfFirstFixedSurface=263.15|degm10l||228020|m|-10 degrees C isothermal level (atm)
0.3.6|wmo|3|typeOfFirstFixedSurface=20,valueOfFirstFixedSurface=273.15|deg0l||228024|m|0 degrees C isothermal level (atm)
0.3.6|wmo|||h||3008|m|Geometrical height
0.3.7|78|||HSTDV||502943|m|Standard deviation of height
0.3.7|wmo|||hstdv||3009|m|Standard deviation of height
0.3.8|78|||PRESA||502951|Pa|Pressure anomaly
0.3.8|wmo|||presa||3026|Pa|Pressure anomaly
0.3.9|78|||GPA||502952|gpm|Geopotential height anomaly
0.3.9|wmo|||gpa||3027|gpm|Geopotential height anomaly
0.3.10|78|||DEN||500545|kg m-3|Density
0.3.10|wmo|||den||3089|kg m**-3|Density
0.3.11|78|||ALTS||500546|Pa|Altimeter Settings
0.3.11|wmo|||alts||260076|Pa|Altimeter setting
0.3.12|78|||THICK||502749|m|Thickness
0.3.12|wmo|||thick||260077|m|Thickness
0.3.13|78|||PRESALT||502752|m|Pressure altitude
0.3.13|wmo|||presalt||260078|m|Pressure altitude
0.3.14|78|||DENALT||502753|m|Density altitude
0.3.14|wmo|||denalt||260079|m|Density altitude
0.3.15|78|||5WAVH||502754|gpm|5-wave geopotential height
0.3.15|wmo|||wavh5|5wavh|260080|gpm|5-wave geopotential height
0.3.16|78|||U_GWD|U-GWD|502755|N m-2|Zonal flux of gravity wave stress
0.3.16|wmo|2|typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|lgws||195|N m**-2 s|Eastward gravity wave surface stress
0.3.16|wmo|||p260081|u-gwd|260081|N m**-2|Zonal flux of gravity wave stress
0.3.17|78|||V_GWD|V-GWD|502756|N m-2|Meridional flux of gravity wave stress
0.3.17|wmo|2|typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|mgws||196|N m**-2 s|Northward gravity wave surface stress
0.3.17|wmo|||p260082|v-gwd|260082|N m**-2|Meridional flux of gravity wave stress
0.3.18|78|||HPBL||502757|m|Planetary boundary layer height
0.3.18|wmo|||blh||159|m|Boundary layer height
0.3.19|78|||5WAVA||502758|gpm|5-wave geopotential height anomaly
0.3.19|wmo|||p260084|5wava|260084|gpm|5-wave geopotential height anomaly
0.3.20|78|||SSO_STDH||500200|m|Standard deviation of sub-grid scale orography
0.3.20|wmo|||sdsgso||260085|m|Standard deviation of sub-grid scale orography
0.3.21|78|||SSO_THETA||500202|rad|Angle of sub-gridscale orography
0.3.21|table|||aosgso|||rad|Angle of sub-gridscale orography
0.3.22|78|||SSO_SIGMA||500203|Numeric|Slope of sub-gridscale orography
0.3.22|table|||ssgso|||Numeric|Slope of sub-gridscale orography
0.3.23|78|||VDIS_SSO||500284|W m-2|Gravity wave dissipation (vertical integral)
0.3.23|78|1|typeOfStatisticalProcessing=0|AVDIS_SSO||503076|W m-2|Gravity wave dissipation
0.3.23|wmo|1|typeOfStatisticalProcessing=1|gwd||197|J m**-2|Gravity wave dissipation
0.3.23|table|||gsgso|||W m-2|Gravity wave dissipation
0.3.24|78|||SSO_GAMMA||500201|Numeric|Anisotropy of sub-gridscale orography
0.3.24|table|||asgso|||Numeric|Anisotropy of sub-gridscale orography
0.3.25|78|||LNPS||500574|Pa|Logarithm of Pressure
0.3.25|98|1|typeOfFirstFixedSurface=105|lnsp||152|~|Logarithm of surface pressure
0.3.25|table|||nlpres|||Numeric|Natural logarithm of pressure in Pa
0.3.26|78|||EXNER||500594|Numeric|exner pressure
0.3.26|table|||expres|||Numeric|Exner pressure
0.3.27|wmo|1|typeOfStatisticalProcessing=0|mumf||235009|kg m**-2 s**-1|Mean updraught mass flux
0.3.27|table|||umflx|||kg m-2 s-1|Updraught mass flux
0.3.28|wmo|1|typeOfStatisticalProcessing=0|mdmf||235010|kg m**-2 s**-1|Mean downdraught mass flux
0.3.28|table|||dmflx|||kg m-2 s-1|Downdraught mass flux
0.3.29|wmo|1|typeOfStatisticalProcessing=0|mudr||235011|kg m**-3 s**-1|Mean updraught detrainment rate
0.3.29|table|||udrate|||kg m-3 s-1|Updraught detrainment rate
0.3.30|wmo|1|typeOfStatisticalProcessing=0|mddr||235012|kg m**-3 s**-1|Mean downdraught detrainment rate
0.3.30|table|||ddrate|||kg m-3 s-1|Downdraught detrainment rate
0.3.31|wmo|||ucln||22|~|Unbalanced component of logarithm of surface pressure
0.3.32|wmo|||swvp||261021|Pa|Saturation water vapour pressure
0.3.33|table||||||m|Geometric altitude above mean sea level
0.3.34|table||||||m|Geometric height above ground level
0.3.35|table||||||kg m-2 s-1|Column integrated divergence of total mass flux
0.3.36|table||||||kg m-1 s-1|Column integrated eastward total mass flux
0.3.37|table||||||kg m-1 s-1|Column integrated northward total mass flux
0.3.192|7|||mslet||260317|Pa|MSLP (Eta model reduction)
0.3.192|78|||PP||500148|Pa|Pressure perturbation
0.3.193|7|||5wavh||260080|gpm|5-wave geopotential height
0.3.193|78|1|typeOfStatisticalProcessing=0|AUSTR_SSO||500279|N m-2|U-momentum flux due to SSO-effects (mean over forecast time)
0.3.193|78|||USTR_SSO||500280|N m-2|U-momentum flux due to SSO-effects
0.3.194|7|||u_gwd|u-gwd|260081|N m**-2|Zonal flux of gravity wave stress
0.3.194|78|1|typeOfStatisticalProcessing=0|AVSTR_SSO||500281|N m-2|V-momentum flux due to SSO-effects (mean over forecast time)
0.3.194|78|||VSTR_SSO||500282|N m-2|V-momentum flux due to SSO-effects
0.3.195|7|||v_gwd|v-gwd|260082|N m**-2|Meridional flux of gravity wave stress
0.3.195|78|||PPP||500575|Pa-3h|3 hour pressure change
0.3.196|78|||HMIN10CL||503146|m|Height of -10 degree Celsius isotherm
0.3.196|7|||hpbl|||m|Planetary Boundary Layer Height
0.3.197|7|||5wava||260084|gpm|5-wave geopotential height anomaly
0.3.197|78|2|typeOfSecondFixedSurface=2,typeOfFirstFixedSurface=3|PDIFF_CON||503194|Pa|Pressure difference between cloud base and cloud top
0.3.198|7|||mslma||260323|Pa|MSLP (MAPS System Reduction)
0.3.199|7|||tslsa||260324|Pa s**-1|3-hr pressure tendency (Std. Atmos. Reduction)
0.3.200|7|||plpl||260325|Pa|Pressure of level from which parcel was lifted
0.3.201|7|||lpsx||260326|m**-1|X-gradient of Log Pressure
0.3.202|7|||lpsy||260327|m**-1|Y-gradient of Log Pressure
0.3.203|7|||hgtx||260328|m**-1|X-gradient of Height
0.3.204|7|||hgty||260329|m**-1|Y-gradient of Height
0.3.205|7|||layth||260330|m|Layer Thickness
0.3.206|7|||nlgsp||260331|ln(kPa)|Natural Log of Surface Pressure
0.3.207|7|||cnvumf||260332|kg (m**2 s-1)**-1|Convective updraft mass flux
0.3.208|7|||cnvdmf||260333|kg (m**2 s-1)**-1|Convective downdraft mass flux
0.3.209|7|||cnvdemf||260334|kg (m**2 s-1)**-1|Convective detrainment mass flux
0.3.210|7|||lmh||260335|~|Mass Point Model Surface
0.3.211|7|||hgtn||260336|gpm|Geopotential Height (nearest grid point)
0.3.212|7|||presn||260337|Pa|Pressure (nearest grid point)
0.3.213|7|||orconv||||Orographic Convexity
0.3.214|7|||orasw||||Orographic Asymmetry, W Component
0.3.215|7|||orass||||Orographic Asymmetry, S Component
0.3.216|7|||orassw||||Orographic Asymmetry, SW Component
0.3.217|7|||orasnw||||Orographic Asymmetry, NW Component
0.3.218|7|||orlsw||||Orographic Length Scale, W Component
0.3.219|7|||orlss||||Orographic Length Scale, S Component
0.3.220|7|||orlssw||||Orographic Length Scale, SW Component
0.3.221|7|||orlsnw||||Orographic Length Scale, NW Component
0.4.0|78|||NSWRS||503020|J m-2|Net short-wave radiation flux (surface)
0.4.0|wmo|||nswrs||3111|W m**-2|Net short-wave radiation flux (surface)
0.4.1|78|||NSWRT||502759|W m-2|Net short-wave radiation flux (top of atmosphere)
0.4.1|wmo|2|typeOfFirstFixedSurface=8,typeOfStatisticalProcessing=1|tsr||178|J m**-2|Top net short-wave (solar) radiation|toa_net_upward_shortwave_flux
0.4.1|wmo|||nswrt||260086|W m**-2|Net short-wave radiation flux (top of atmosphere)
0.4.2|table|||swavr|||W m-2|Short-wave radiation flux
0.4.3|78|||GRAD||500593|W m-2|Global radiation flux
0.4.3|wmo|||grad||3117|W m**-2|Global radiation flux
0.4.4|78|||BTMP||502702|K|Brightness temperature
0.4.4|wmo|||btmp||194|K|Brightness temperature
0.4.5|78|||LWRAD||503021|W m-1 s-1|Radiance (with respect to wave number)
0.4.5|wmo|||lwrad||3119|W m**-1 sr**-1|Radiance (with respect to wave number)
0.4.6|78|||SWRAD||503022|W m-1 s-1|Radiance (with respect to wave length)
0.4.6|wmo|||swrad||3120|W m**-3 sr**-1|Radiance (with respect to wave length)
0.4.7|78|||DSWRF||502760|W m-2|Downward short-wave radiation flux
0.4.7|78|2|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=1|ASOD_S||503174|W m-2|Downward short wave radiation flux at surface (time average)
0.4.7|78|1|typeOfFirstFixedSurface=8|SODT_RAD||503305|W m-2|TOA downward solar radiation
0.4.7|78|2|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=201|ASOD_SH||503175|W m-2|Downward short wave radiation flux at surface on horizontal plane (time average)
0.4.7|78|2|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=202|ASOD_SvE||503176|W m-2|Downward short wave radiation flux at surface on vertical surface facing east (time average)
0.4.7|78|2|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=203|ASOD_SvN||503177|W m-2|Downward short wave radiation flux at surface on vertical surface facing north (time average)
0.4.7|78|2|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=204|ASOD_SvS||503178|W m-2|Downward short wave radiation flux at surface on vertical surface facing south (time average)
0.4.7|78|2|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=205|ASOD_SvW||503179|W m-2|Downward short wave radiation flux at surface on vertical surface facing west (time average)
0.4.7|wmo|2|typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|ssrd||169|J m**-2|Surface short-wave (solar) radiation downwards|surface_downwelling_shortwave_flux_in_air
0.4.7|wmo|2|typeOfFirstFixedSurface=8,typeOfStatisticalProcessing=1|tisr||212|J m**-2|TOA incident solar radiation
0.4.7|wmo|||dswrf||260087|W m**-2|Downward short-wave radiation flux
0.4.8|78|2|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=1|ASWDIFU_S||500482|W m-2|Upward diffusive short wave radiation flux at surface ( mean over forecast time)
0.4.8|78|1|typeOfFirstFixedSurface=1|SWDIFUS_RAD||503062|W m-2|Upward diffusive short wave radiation flux at surface ( mean over forecast time)
0.4.8|wmo|||uswrf||260088|W m**-2|Upward short-wave radiation flux
0.4.9|78|2|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=1|ASOB_S||500078|W m-2|Net short wave radiation flux (at the surface)
0.4.9|78|1|typeOfFirstFixedSurface=1|SOBS_RAD||500079|W m-2|Net short wave radiation flux (at the surface)
0.4.9|78|2|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=8|ASOB_T||500082|W m-2|Net short wave radiation flux (on the model top)
0.4.9|78|1|typeOfFirstFixedSurface=8|SOBT_RAD||500083|W m-2|Net short wave radiation flux
0.4.9|78|3|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=8,typeOfGeneratingProcess=1|ASOB_T||500419|W m-2|Net short wave radiation flux
0.4.9|78|3|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=1,typeOfGeneratingProcess=1|ASOB_S||500421|W m-2|Net short wave radiation flux (at the surface)
0.4.9|78|2|typeOfStatisticalProcessing=1,typeOfFirstFixedSurface=1|ACCSOB_S||502321|W m-2|Net short wave radiation flux - accumulated _ surface
0.4.9|78|2|typeOfStatisticalProcessing=1,typeOfFirstFixedSurface=8|ACCSOB_T||502327|W m-2|Net short wave radiation flux - accumulated _ model top
0.4.9|wmo|2|typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|ssr||176|J m**-2|Surface net short-wave (solar) radiation|surface_net_downward_shortwave_flux
0.4.9|wmo|||nswrf||260089|W m**-2|Net short wave radiation flux
0.4.10|78|2|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=1|APAB_S||500090|W m-2|Photosynthetically active radiation (m) (at the surface)
0.4.10|78|1|typeOfFirstFixedSurface=1|PABS_RAD||500091|W m-2|Photosynthetically active radiation
0.4.10|wmo|2|typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|par||58|J m**-2|Photosynthetically active radiation at the surface
0.4.10|wmo|||photar||260090|W m**-2|Photosynthetically active radiation
0.4.11|78|||NSWRFCS||502761|W m-2|Net short-wave radiation flux, clear sky
0.4.11|wmo|2|typeOfFirstFixedSurface=8,typeOfStatisticalProcessing=1|tsrc||208|J m**-2|Top net solar radiation, clear sky
0.4.11|wmo|2|typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|ssrc||210|J m**-2|Surface net short-wave (solar) radiation, clear sky|surface_net_downward_shortwave_flux_assuming_clear_sky
0.4.11|wmo|||nswrfcs||260091|W m**-2|Net short-wave radiation flux, clear sky
0.4.12|78|||DWUVR||502762|W m-2|Downward UV radiation
0.4.12|wmo|2|typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|uvb||57|J m**-2|Downward UV radiation at the surface
0.4.12|wmo|||dwuvr||260092|W m**-2|Downward UV radiation
0.4.13|wmo|||dirswrf||260262|W m**-2|Direct short wave radiation flux
0.4.13|wmo|2|typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|tidirswrf||260264|J m**-2|Time-integrated surface direct short wave radiation flux
0.4.14|wmo|||difswrf||260263|W m**-2|Diffuse short wave radiation flux
0.4.15|table||||||W m-2|Upward UV radiation emitted/reflected from the Earth's surface
0.4.50|78|1|typeOfStatisticalProcessing=2|UVI_MAX_CS||500468|Numeric|UV Index, clear sky, maximum
0.4.50|wmo|||uviucs||260093|Numeric|UV index (under clear sky)
0.4.51|78|1|typeOfStatisticalProcessing=2|UVI_MAX_CL||500285|Numeric|UV Index, clouded sky, maximum
0.4.51|wmo|||uvi||260094|Numeric|UV index
0.4.52|wmo|||dswrf_cs||260361|W m**-2|Downward short-wave radiation flux, clear sky
0.4.52|wmo|2|typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|adswrf_cs||260423|J m**-2|Accumulated surface downward short-wave radiation flux, clear sky
0.4.53|wmo|||uswrf_cs||260362|W m**-2|Upward short-wave radiation flux, clear sky
0.4.53|wmo|2|typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|auswrf_cs||260427|J m**-2|Accumulated surface upward short-wave radiation flux, clear sky
0.4.54|wmo|3|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=255,typeOfStatisticalProcessing=1|dsrp||47|J m**-2|Direct solar radiation
0.4.54|table||||||W m-2|Direct normal short-wave radiation flux
0.4.192|7|||dswrf||260087|W m**-2|Downward short-wave radiation flux
0.4.192|78|||SOHR_RAD||500092|K s-1|Solar radiation heating rate
0.4.193|7|||uswrf||260088|W m**-2|Upward short-wave radiation flux
0.4.193|78|||SOTR_RAD||500177|Numeric|Effective transmissivity of solar radiation
0.4.194|7|||duvb||260340|W m**-2|UV-B downward solar flux
0.4.194|78|1|typeOfStatisticalProcessing=2|UVI_MAX_H||500471|Numeric|Time of maximum of UV Index, clouded
0.4.195|7|||cduvb||260341|W m**-2|Clear sky UV-B downward solar flux
0.4.195|78|||UVI_CS_COR||500465|Numeric|UV Index, clear sky; corrected for albedo, aerosol and altitude
0.4.196|7|||csdsf||260342|W m**-2|Clear Sky Downward Solar Flux
0.4.196|78|||UVI_B_CS||500466|Numeric|Basic UV Index, clear sky; MSL, fixed albedo, fixed aerosol
0.4.197|7|||swhr||260343|K s**-1|Solar Radiative Heating Rate
0.4.197|78|||UVI_CL_COR||500467|Numeric|UV Index, clouded sky; corrected for albedo, aerosol, altitude and clouds
0.4.198|7|||csusf||260344|W m**-2|Clear Sky Upward Solar Flux
0.4.198|78|2|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=1|ASWDIR_S||500480|W m-2|Downward direct short wave radiation flux at surface (mean over forecast time)
0.4.198|78|1|typeOfFirstFixedSurface=1|SWDIRS_RAD||502339|W m-2|Downward direct short wave radiation flux at surface
0.4.198|78|2|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=201|ASWDIR_SH||503149|W m-2|Downward direct short wave radiation flux at surface on horizontal plane (time average)
0.4.199|7|||cfnsf||260345|W m**-2|Cloud Forcing Net Solar Flux
0.4.199|78|2|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=1|ASWDIFD_S||500481|W m-2|Downward diffusive short wave radiation flux at surface (mean over forecast time)
0.4.199|78|1|typeOfFirstFixedSurface=1|SWDIFDS_RAD||503061|W m-2|Downward diffusive short wave radiation flux at surface (mean over forecast time)
0.4.200|7|||vbdsf||260346|W m**-2|Visible Beam Downward Solar Flux
0.4.201|7|||vddsf||260347|W m**-2|Visible Diffuse Downward Solar Flux
0.4.202|7|||nbdsf||260348|W m**-2|Near IR Beam Downward Solar Flux
0.4.203|7|||nddsf||260349|W m**-2|Near IR Diffuse Downward Solar Flux
0.4.204|7|||dtrf||260350|W m**-2|Downward Total radiation Flux
0.4.205|7|||utrf||260351|W m**-2|Upward Total radiation Flux
0.5.0|78|||NLWRS||502763|W m-2|Net long wave radiation flux (surface)
0.5.0|wmo|||nlwrs||260095|W m**-2|Net long wave radiation flux (surface)
0.5.1|78|||NLWRT||502764|W m-2|Net long wave radiation flux (top of atmosphere)
0.5.1|wmo|||nlwrt||260096|W m**-2|Net long wave radiation flux (top of atmosphere)
0.5.2|table|||lwavr|||W m-2|Long-wave radiation flux
0.5.3|78|||DLWRF||502765|W m-2|Downward long-wave radiation flux
0.5.3|78|1|typeOfFirstFixedSurface=1|THDS_RAD||503134|W m-2|Downward long-wave radiation flux
0.5.3|78|2|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=1|ATHD_S||503135|W m-2|Downward long-wave radiation flux avg
0.5.3|78|2|typeOfStatisticalProcessing=1,typeOfFirstFixedSurface=1|ACCTHD_S||503136|W m-2|Downward long-wave radiation flux accum
0.5.3|wmo|2|typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|strd||175|J m**-2|Surface long-wave (thermal) radiation downwards
0.5.3|wmo|||dlwrf||260097|W m**-2|Downward long-wave radiation flux
0.5.4|78|||ULWRF||502766|W m-2|Upward long-wave radiation flux
0.5.4|78|1|typeOfFirstFixedSurface=1|THUS_RAD||503306|W m-2|Surface upward thermal radiation
0.5.4|78|2|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=1|ATHU_S||503307|W m-2|Surface upward thermal radiation
0.5.4|wmo|||ulwrf||260098|W m**-2|Upward long-wave radiation flux
0.5.5|78|2|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=1|ATHB_S||500080|W m-2|Net long wave radiation flux (m) (at the surface)
0.5.5|78|1|typeOfFirstFixedSurface=1|THBS_RAD||500081|W m-2|Net long wave radiation flux
0.5.5|78|2|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=8|ATHB_T||500084|W m-2|Net long wave radiation flux (m) (on the model top)
0.5.5|78|1|typeOfFirstFixedSurface=8|THBT_RAD||500085|W m-2|Net long wave radiation flux
0.5.5|78|3|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=8,typeOfGeneratingProcess=1|ATHB_T||500420|W m-2|Net long wave radiation flux
0.5.5|78|3|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=1,typeOfGeneratingProcess=1|ATHB_S||500422|W m-2|Net long wave radiation flux
0.5.5|78|2|typeOfStatisticalProcessing=1,typeOfFirstFixedSurface=1|ACCTHB_S||502322|W m-2|Net long wave radiation flux - accumulated _  surface
0.5.5|78|2|typeOfStatisticalProcessing=1,typeOfFirstFixedSurface=8|ACCTHB_T||502323|W m-2|Net long wave radiation flux  - accumulated _ model top
0.5.5|wmo|2|typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|str||177|J m**-2|Surface net long-wave (thermal) radiation|surface_net_upward_longwave_flux
0.5.5|wmo|2|typeOfFirstFixedSurface=8,typeOfStatisticalProcessing=1|ttr||179|J m**-2|Top net long-wave (thermal) radiation|toa_outgoing_longwave_flux
0.5.5|wmo|||nlwrf||260099|W m**-2|Net long wave radiation flux
0.5.6|78|||NLWRCS||502767|W m-2|Net long-wave radiation flux, clear sky
0.5.6|wmo|2|typeOfFirstFixedSurface=8,typeOfStatisticalProcessing=1|ttrc||209|J m**-2|Top net thermal radiation, clear sky
0.5.6|wmo|2|typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|strc||211|J m**-2|Surface net long-wave (thermal) radiation, clear sky|surface_net_downward_longwave_flux_assuming_clear_sky
0.5.6|wmo|||nlwrcs||260100|W m**-2|Net long-wave radiation flux, clear sky
0.5.7|table|||brtemp|||K|Brightness temperature
0.5.8|wmo|||dlwrf_cs||260363|W m**-2|Downward long-wave radiation flux, clear sky
0.5.8|wmo|2|typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|adlwrf_cs||260428|J m**-2|Accumulated surface downward long-wave radiation flux, clear sky
0.5.192|7|||dlwrf||260097|W m**-2|Downward long-wave radiation flux
0.5.192|78|||THHR_RAD||500093|K s-1|Thermal radiation heating rate
0.5.193|7|||ulwrf||260098|W m**-2|Upward long-wave radiation flux
0.5.194|7|||lwhr||260354|K s**-1|Long-Wave Radiative Heating Rate
0.5.195|7|||csulf||260355|W m**-2|Clear Sky Upward Long Wave Flux
0.5.196|7|||csdlf||260356|W m**-2|Clear Sky Downward Long Wave Flux
0.5.197|7|||cfnlf||260357|W m**-2|Cloud Forcing Net Long Wave Flux
0.6.0|78|||CICE||502768|kg m-2|Cloud Ice
0.6.0|wmo|||cice||260101|kg m**-2|Cloud Ice
0.6.1|7|||tcc||228164|%|Total Cloud Cover
0.6.1|78|||CLCT||500046|%|Total Cloud Cover
0.6.1|78|1|typeOfGeneratingProcess=197|CLCT_S||500379|%|smoothed forecast, total cloud cover
0.6.1|wmo|2|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=8|tcc||228164|%|Total Cloud Cover
0.6.1|table|||tcc||228164|%|Total Cloud Cover
0.6.2|78|||CLC_CON||500047|%|Convective Cloud Cover
0.6.2|table|||cdcon|||%|Convective cloud cover
0.6.3|wmo|||lcc||3073|%|Low cloud cover
0.6.4|wmo|||mcc||3074|%|Medium cloud cover
0.6.5|wmo|||hcc||3075|%|High cloud cover
0.6.6|78|||CWAT||502769|kg m-2|Cloud water
0.6.6|wmo|||cwat||260102|kg m**-2|Cloud water
0.6.7|78|||CDCA||502770|%|Cloud amount
0.6.7|wmo|||cdca||260103|%|Cloud amount
0.6.8|78|||CDCT||502771|code table (4.2)|Cloud type
0.6.8|wmo|||cdct||260104|code table (4.203)|Cloud type
0.6.9|78|||TMAXT||502772|m|Thunderstorm maximum tops
0.6.9|wmo|||tmaxt||260105|m|Thunderstorm maximum tops
0.6.10|78|||THUNC||502773|code table (4.2 )|Thunderstorm coverage
0.6.10|wmo|||thunc||260106|code table (4.204)|Thunderstorm coverage
0.6.11|78|||CDCB||502774|m|Cloud base
0.6.11|wmo|||cdcb||260107|m|Cloud base
0.6.12|78|||CDCT||502775|m|Cloud top
0.6.12|wmo|||cdct||260108|m|Cloud top
0.6.13|78|||CEILING||500304|m|Ceiling
0.6.13|wmo|||ceil||260109|m|Ceiling
0.6.14|78|||CLC_SGS||500099|%|Non-Convective Cloud Cover, grid scale
0.6.14|wmo|||cdlyr||260110|%|Non-convective cloud cover
0.6.15|78|||CWORK||502776|J kg-1|Cloud work function
0.6.15|wmo|||cwork||260111|J kg**-1|Cloud work function
0.6.16|78|||CUEFI||502777|Proportion|Convective cloud efficiency
0.6.16|wmo|||cuefi||260112|Proportion|Convective cloud efficiency
0.6.17|78|||TCOND1||502778|kg kg-1|Total condensate
0.6.17|wmo|||tcond||260113|kg kg**-1|Total condensate
0.6.18|78|||TCOLW||502779|kg m-2|Total column-integrated cloud water
0.6.18|wmo|||tcolw||260114|kg m**-2|Total column-integrated cloud water
0.6.19|78|||TCOLI||502780|kg m-2|Total column-integrated cloud ice
0.6.19|wmo|||tcoli||260115|kg m**-2|Total column-integrated cloud ice
0.6.20|78|||TCOLC||502781|kg m-2|Total column-integrated condensate
0.6.20|wmo|||tcolc||260116|kg m**-2|Total column-integrated condensate
0.6.21|78|||FICE||502782|Proportion|Ice fraction of total condensate
0.6.21|wmo|||fice||260117|Proportion|Ice fraction of total condensate
0.6.22|78|4|typeOfSecondFixedSurface=1,typeOfFirstFixedSurface=100,valueOfFirstFixedSurface=80000|CLCL||500048|%|Cloud Cover (800 hPa - Soil)
0.6.22|78|6|typeOfSecondFixedSurface=100,valueOfSecondFixedSurface=80000,typeOfFirstFixedSurface=100,valueOfFirstFixedSurface=40000|CLCM||500049|%|Cloud Cover (400 - 800 hPa)
0.6.22|78|6|typeOfSecondFixedSurface=100,valueOfSecondFixedSurface=40000,typeOfFirstFixedSurface=100,valueOfFirstFixedSurface=0|CLCH||500050|%|Cloud Cover (0 - 400 hPa)
0.6.22|78|||CLC||500098|%|Cloud cover
0.6.22|78|5|typeOfSecondFixedSurface=1,typeOfFirstFixedSurface=100,valueOfFirstFixedSurface=80000,typeOfGeneratingProcess=197|CLCL_S||500380|%|smoothed forecast, cloud cover low
0.6.22|78|7|typeOfSecondFixedSurface=100,valueOfSecondFixedSurface=80000,typeOfFirstFixedSurface=100,valueOfFirstFixedSurface=40000,typeOfGeneratingProcess=197|CLCM_S||500381|%|smoothed forecast, cloud cover medium
0.6.22|78|7|typeOfSecondFixedSurface=100,valueOfSecondFixedSurface=40000,typeOfFirstFixedSurface=100,valueOfFirstFixedSurface=0,typeOfGeneratingProcess=197|CLCH_S||500382|%|smoothed forecast, cloud cover high
0.6.22|78|6|typeOfSecondFixedSurface=100,valueOfSecondFixedSurface=40000,typeOfFirstFixedSurface=100,valueOfFirstFixedSurface=0|CLCH||502341|%|Cloud Cover (0 - 400 hPa)
0.6.22|78|4|typeOfSecondFixedSurface=100,scaledValueOfSecondFixedSurface=80000,typeOfFirstFixedSurface=100,scaledValueOfFirstFixedSurface=40000|CLCM||502342|%|Cloud Cover (400 - 800 hPa)
0.6.22|78|3|typeOfSecondFixedSurface=1,typeOfFirstFixedSurface=100,scaledValueOfFirstFixedSurface=80000|CLCL||502343|%|Cloud Cover (800 hPa - Soil)
0.6.22|wmo|||ccl||260257|%|Cloud cover
0.6.23|78|||CDCIMR||502783|kg kg-1|Cloud ice mixing ratio
0.6.23|wmo|||cdcimr||260118|kg kg**-1|Cloud ice mixing ratio
0.6.24|78|2|typeOfStatisticalProcessing=1,typeOfFirstFixedSurface=1|SUND||502701|s|Sunshine duration
0.6.24|wmo|2|typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|sund||189|s|Sunshine duration
0.6.24|wmo|||suns||260119|Numeric|Sunshine
0.6.25|78|||CBHEXT||502859|%|Horizontal extent of cumulonimbus (CB)
0.6.25|wmo|||p260120|~|260120|%|Horizontal extent of cumulonimbus (CB)
0.6.26|78|2|typeOfSecondFixedSurface=101,typeOfFirstFixedSurface=2|HBAS_CON||500118|m|Height of Convective Cloud Base above msl
0.6.26|78|2|typeOfSecondFixedSurface=1,typeOfFirstFixedSurface=2|CCL_GND||500290|m|Hoehe der Konvektionsuntergrenze ueber Grund
0.6.26|table|||hconcb|||m|Height of convective cloud base
0.6.27|78|2|typeOfSecondFixedSurface=101,typeOfFirstFixedSurface=3|HTOP_CON||500119|m|Height of Convective Cloud Top above msl
0.6.27|wmo|||hcct||228046|m|Height of convective cloud top
0.6.28|78|||NCCLOUD||502315|kg-1|Number of cloud droplets per unit mass of air
0.6.28|table|||nconcd|||/kg|Number of cloud droplets per unit mass of air
0.6.29|78|||NCICE||502316|kg-1|Number of cloud ice particles per unit mass of air
0.6.29|table|||nccice|||/kg|Number of cloud ice particles per unit mass of air
0.6.30|78|||NDCLOUD||503132|m-3|Number density of cloud droplets
0.6.30|table|||ndencd|||m-3|Number density of cloud droplets
0.6.31|78|||NDICE||503133|m-3|Number density of cloud ice particles
0.6.31|table|||ndcice|||m-3|Number density of cloud ice particles
0.6.32|wmo|||cc||248|(0 - 1)|Fraction of cloud cover
0.6.33|78|1|typeOfStatisticalProcessing=1|DURSUN||500584|s|Sunshine duration
0.6.33|table|||SUNSD||7001292|s|Sunshine Duration
0.6.34|table|||slwtc|||Numeric|Surface long-wave effective total cloudiness
0.6.35|table|||sswtc|||Numeric|Surface short-wave effective total cloudiness
0.6.36|wmo|2|typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|lspf||50|s|Large-scale precipitation fraction
0.6.36|wmo|1|typeOfFirstFixedSurface=1|ilspf||228217|(0 - 1)|Instantaneous large-scale surface precipitation fraction
0.6.36|table|||fstrpc|||Proportion|Fraction of stratiform precipitation cover
0.6.37|wmo|||fcpc||228034|Proportion|Fraction of convective precipitation cover
0.6.38|78|||DENC||503322|kg m-3|Mass density of cloud droplets
0.6.38|table|||massdcd|||kg m-3|Mass density of cloud droplets
0.6.39|78|||DENI||503323|kg m-3|Mass density of cloud ice
0.6.39|table|||massdci|||kg m-3|Mass density of cloud ice
0.6.40|table|||mdccwd|||kg m-3|Mass density of convective cloud water droplets
0.6.47|table|||vfrcwd|||Numeric|Volume fraction of cloud water droplets
0.6.48|table|||vfrcice|||Numeric|Volume fraction of cloud ice particles
0.6.49|table|||vfrciw|||Numeric|Volume fraction of cloud (ice and/or water)
0.6.50|wmo|2|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=255|fog||260648|%|Fog
0.6.50|table|||fog||260648|%|Fog
0.6.192|7|||cdlyr||260110|%|Non-convective cloud cover
0.6.192|78|2|typeOfSecondFixedSurface=101,typeOfFirstFixedSurface=2|HBAS_SC||500115|m|Cloud base above MSL, shallow convection
0.6.192|98|3|localTablesVersion=1,typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=8|tcc||164|(0 - 1)|Total cloud cover|cloud_area_fraction
0.6.193|7|||cwork||260111|J kg**-1|Cloud work function
0.6.193|78|2|typeOfSecondFixedSurface=101,typeOfFirstFixedSurface=3|HTOP_SC||500116|m|Cloud top above MSL, shallow convection
0.6.193|98|1|localTablesVersion=1|lcc||186|(0 - 1)|Low cloud cover
0.6.194|7|||cuefi||260112|Proportion|Convective cloud efficiency
0.6.194|78|1|typeOfFirstFixedSurface=1|BAS_CON||500120|Numeric|Base index (vertical level) of main convective cloud
0.6.194|98|1|localTablesVersion=1|mcc||187|(0 - 1)|Medium cloud cover
0.6.195|7|||tcond||260017|kg kg**-1|Condensate
0.6.195|78|1|typeOfFirstFixedSurface=1|TOP_CON||500121|Numeric|Top index (vertical level) of main convective cloud
0.6.195|98|1|localTablesVersion=1|hcc||188|(0 - 1)|High cloud cover
0.6.196|7|||tcolw||260114|kg m**-2|Total column-integrated cloud water
0.6.196|78|2|typeOfSecondFixedSurface=101,typeOfFirstFixedSurface=3|HTOP_DC||500126|m|Height of top of dry convection above MSL
0.6.197|7|||tcoli||260115|kg m**-2|Total column-integrated cloud ice
0.6.197|78|||HTOP_THERM||500639|m|Height of thermals above MSL
0.6.198|7|||tcolc||260116|kg m**-2|Total column-integrated condensate
0.6.198|78|||CLDEPTH||500306|Numeric|Modified cloud depth for media
0.6.199|7|||fice||260117|Proportion|Ice fraction of total condensate
0.6.199|78|||CLCT_MOD||500307|Numeric|Modified cloud cover for media
0.6.200|7|||mflux||260366|Pa s**-1|Convective Cloud Mass Flux
0.6.201|7|||SUNSD||7001292|s|Sunshine Duration
0.6.201|78|||C_TYPE||500472|Numeric|Type of convection (0..4)
0.6.202|78|||TOP_DCON||500570|Numeric|Dry convection top index
0.6.203|78|||DENC||503126|kg m-3|Mass density of cloud droplets
0.6.204|78|||DENI||503127|kg m-3|Mass density of cloud ice
0.6.205|78|2|typeOfStatisticalProcessing=11,typeOfFirstFixedSurface=1|DURSUN_M||503167|s|Possible astronomical maximum of sunshine
0.6.206|78|1|typeOfFirstFixedSurface=1|DURSUN_R||503168|%|Relative duration of sunshine (DURSUN * 100 / DURSUN_M)
0.7.0|78|||PLI||502949|K|Parcel lifted index (to 500 hPa)
0.7.0|wmo|||pli||3024|K|Parcel lifted index (to 500 hPa)
0.7.1|78|||BLI||502968|K|Best lifted index (to 500 hPa)
0.7.1|wmo|||bli||3077|K|Best lifted index (to 500 hPa)
0.7.2|78|||KX||502785|K|K index
0.7.2|wmo|||kx||260121|K|K index
0.7.3|78|||KO||500302|K|KO index
0.7.3|wmo|||kox||260122|K|KO index
0.7.4|78|||TOTALX||502786|K|Total totals index
0.7.4|wmo|||totalx||260123|K|Total totals index
0.7.5|78|||SX||502787|Numeric|Sweat index
0.7.5|wmo|||sx||260124|Numeric|Sweat index
0.7.6|7|||cape||59|J kg**-1|Convective available potential energy
0.7.6|78|||CAPE_CON||500183|J kg-1|Convective Available Potential Energy
0.7.6|78|4|typeOfSecondFixedSurface=192,typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=3000|CAPE_3KM||503155|J kg-1|Cape of mixed (mean) layer parcel, ascent up to 3 km
0.7.6|78|1|typeOfFirstFixedSurface=193|CAPE_MU||500151|J kg-1|Convective Available Potential Energy, most unstable
0.7.6|78|1|typeOfFirstFixedSurface=192|CAPE_ML||500153|J kg-1|Convective Available Potential Energy, mean layer
0.7.6|wmo|5|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=8,indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=2,lengthOfTimeRange=6|mxcape6||228035|J kg**-1|Maximum CAPE in the last 6 hours
0.7.6|wmo|3|typeOfFirstFixedSurface=18,valueOfFirstFixedSurface=5000|mlcape50||228231|J kg**-1|Mixed-layer CAPE in the lowest 50 hPa
0.7.6|wmo|3|typeOfFirstFixedSurface=18,valueOfFirstFixedSurface=10000|mlcape100||228233|J kg**-1|Mixed-layer CAPE in the lowest 100 hPa
0.7.6|wmo|3|typeOfFirstFixedSurface=17,valueOfFirstFixedSurface=0|mucape||228235|J kg**-1|Most-unstable CAPE
0.7.6|wmo|2|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=8|cape||59|J kg**-1|Convective available potential energy
0.7.6|table|||cape||59|J kg**-1|Convective available potential energy
0.7.7|7|||cin||228001|J kg**-1|Convective inhibition
0.7.7|78|||CIN||503023|J kg-1|Convective inhibition
0.7.7|78|1|typeOfFirstFixedSurface=193|CIN_MU||500152|J kg-1|Convective Inhibition, most unstable
0.7.7|78|1|typeOfFirstFixedSurface=192|CIN_ML||500154|J kg-1|Convective Inhibition, mean layer
0.7.7|wmo|3|typeOfFirstFixedSurface=18,valueOfFirstFixedSurface=5000|mlcin50||228232|J kg**-1|Mixed-layer CIN in the lowest 50 hPa
0.7.7|wmo|3|typeOfFirstFixedSurface=18,valueOfFirstFixedSurface=10000|mlcin100||228234|J kg**-1|Mixed-layer CIN in the lowest 100 hPa
0.7.7|wmo|3|typeOfFirstFixedSurface=17,valueOfFirstFixedSurface=0|mucin||228236|J kg**-1|Most-unstable CIN
0.7.7|wmo|2|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=8|cin||228001|J kg**-1|Convective inhibition
0.7.7|table|||cin||228001|J kg**-1|Convective inhibition
0.7.8|78|||SRH||500287|J kg-1|storm relative helicity
0.7.8|wmo|||hlcy||260125|m**2 s**-2|Storm relative helicity
0.7.9|78|||EHLX||502788|Numeric|Energy helicity index
0.7.9|wmo|||ehlx||260126|Numeric|Energy helicity index
0.7.10|78|||LFTX||502789|K|Surface lifted index
0.7.10|78|1|typeOfFirstFixedSurface=10|SLI||503204|K|Surface lifted index
0.7.10|wmo|||lftx||260127|K|Surface lifted index
0.7.11|78|||4LFTX||502790|K|Best (4-layer) lifted index
0.7.11|wmo|||lftx4|4lftx|260128|K|Best (4-layer) lifted index
0.7.12|table|||ri||260369|Numeric|Richardson Number
0.7.13|78|||SI||503197|K|Showalter index
0.7.13|table|||shwinx|||K|Showalter index
0.7.15|78|1|typeOfStatisticalProcessing=2|UH_MAX||503341|m2 s-2|Maximum amplitude (positive or negative) of updraft helicity  (over given time interval)
0.7.15|table|||uphl||260372|m**2 s**-2|Updraft Helicity
0.7.16|78|||BRN||503154|Numeric|Bulk Richardson number
0.7.16|table|||blkrn|||Numeric|Bulk Richardson number
0.7.17|78|||RI||503196|Numeric|Gradient Richardson number
0.7.17|table|||grdrn|||Numeric|Gradient Richardson number
0.7.18|table|||flxrn|||Numeric|Flux Richardson number
0.7.19|wmo|5|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=8,indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=2,lengthOfTimeRange=6|mxcapes6||228036|m**2 s**-2|Maximum CAPES in the last 6 hours
0.7.19|table|||conapes|||m2 s-2|Convective available potential energy - shear
0.7.20|table||||||Code table 4.246|Thunderstorm intensity index
0.7.192|7|||lftx||260127|K|Surface lifted index
0.7.192|78|||SDI_1||500149|s-1|Supercell detection index 1 (rot. up- and downdrafts)
0.7.193|7|||4lftx||260128|K|Best (4-layer) lifted index
0.7.193|78|||SDI_2||500150|s-1|Supercell detection index 2 (only rot. updrafts)
0.7.194|7|||ri||260369|Numeric|Richardson Number
0.7.194|78|1|typeOfFirstFixedSurface=10|DCI||503163|K|Deep convection index
0.7.195|7|||cwdi||260370|~|Convective Weather Detection Index
0.7.195|78|||ENTH||503171|J kg-1|Enthalpy
0.7.195|78|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=2|ENTH_2M||503172|J kg-1|2m Enthalpy
0.7.196|7|||uvi||260094|Numeric|UV index
0.7.197|7|||uphl||260372|m**2 s**-2|Updraft Helicity
0.7.198|7|||lai||260373|~|Leaf Area Index
0.7.199|7|||mxuphl|||m^2/s^2|Hourly Maximum of Updraft Helicity over Layer 2km to 5 km AGL
0.7.200|7|||mnuphl|||m^2/s^2|Hourly Minimum of Updraft Helicity
0.7.201|7|||bneglay|||J/kg|Bourgoiun Negative Energy Layer (surface to freezing level)
0.7.202|7|||bposelay|||J/kg|Bourgoiun Positive Energy Layer (2k ft AGL to 400 hPa)
0.13.0|78|||AEROT||502791|code table (4.2)|Aerosol type
0.13.0|wmo|||aerot||260129|code table (4.205)|Aerosol type
0.13.192|7|||pmtc||260374|(10**-6 g) m**-3|Particulate matter (coarse)
0.13.193|7|||pmtf||260375|(10**-6 g) m**-3|Particulate matter (fine)
0.13.194|7|||lpmtf||260376|log10((10**-6g) m**-3)|Particulate matter (fine)
0.13.195|7|||lipmf||260377|log10((10**-6g) m**-3)|Integrated column particulate matter (fine)
0.14.0|78|1|typeOfStatisticalProcessing=1|TOT_O3||500469|DU|Total ozone
0.14.0|wmo|||tozne||260130|DU|Total ozone
0.14.1|78|||O3||500242|kg kg-1|Ozone Mixing Ratio
0.14.1|wmo|||o3||203|kg kg**-1|Ozone mass mixing ratio|mass_fraction_of_ozone_in_air
0.14.2|78|||TO3||500009|DU|Total Column Integrated Ozone
0.14.2|wmo|||tcioz||260132|DU|Total column integrated ozone
0.14.192|7|||o3mr||260131|kg kg**-1|Ozone mixing ratio
0.14.192|78|||HMO3||500208|Pa|Height of ozone maximum (climatological)
0.14.193|7|||ozcon||260379|ppb|Ozone Concentration (PPB)
0.14.193|78|||VIO3||500209|Pa(O3)|Vertically integrated ozone content (climatological)
0.14.194|7|||ozcat||260380|dimensionless|Categorical Ozone Concentration
0.14.195|7|||vdfoz||260381|kg (kg s**-1)**-1|Ozone vertical diffusion
0.14.196|7|||poz||260382|kg (kg s**-1)**-1|Ozone production
0.14.197|7|||toz||260383|kg (kg s**-1)**-1|Ozone tendency
0.14.198|7|||pozt||260384|kg (kg s**-1)**-1|Ozone production from temperature term
0.14.199|7|||pozo||260385|kg (kg s**-1)**-1|Ozone production from col ozone term
0.14.200|7|||ozmax1|||ppbV|Ozone Daily Max from 1-hour Average
0.14.201|7|||ozmax8|||ppbV|Ozone Daily Max from 8-hour Average
0.14.202|7|||pdmax1|||(10^-6g/(m^3)|PM 2.5 Daily Max from 1-hour Average
0.14.203|7|||pdmax24|||(10^-6g/(m^3)|PM 2.5 Daily Max from 24-hour Average
0.15.0|78|||BSWID||502792|m s-1|Base spectrum width
0.15.0|wmo|||bswid||260133|m s**-1|Base spectrum width
0.15.1|78|1|typeOfFirstFixedSurface=1|DBZ_850||500173|dBZ|Base reflectivity
0.15.1|78|||DBZ||500174|dBZ|Base reflectivity
0.15.1|78|2|typeOfSecondFixedSurface=8,typeOfFirstFixedSurface=1|DBZ_CMAX||500175|dBZ|Base reflectivity (cmax)
0.15.1|78|3|typeOfStatisticalProcessing=2,typeOfSecondFixedSurface=8,typeOfFirstFixedSurface=1|DBZ_CTMAX||503349|dBZ|Maximum reflectivity track (over given time interval and entire atmosphere)
0.15.1|wmo|||bref||260134|dB|Base reflectivity
0.15.2|78|||BRVEL||502793|m s-1|Base radial velocity
0.15.2|wmo|||brvel||260135|m s**-1|Base radial velocity
0.15.3|78|||VERIL||502794|kg m-1|Vertically-integrated liquid
0.15.3|wmo|||veril||260136|kg m**-1|Vertically-integrated liquid
0.15.4|78|||LMAXBR||502795|dB|Layer-maximum base reflectivity
0.15.4|wmo|||lmaxbr||260137|dB|Layer-maximum base reflectivity
0.15.5|78|1|typeOfStatisticalProcessing=1|PREC||502796|kg m-2|Precipitation
0.15.5|wmo|||prec||260138|kg m**-2|Precipitation
0.15.6|78|3|typeOfStatisticalProcessing=2,typeOfSecondFixedSurface=8,typeOfFirstFixedSurface=1|DBZ_MAX||500019|Numeric|Radar spectra (1)
0.15.6|wmo|||rdsp1||3021|~|Radar spectra (1)
0.15.7|78|||RDSP2||502947|DBZ_MAX|Radar spectra (2)
0.15.7|wmo|||rdsp2||3022|~|Radar spectra (2)
0.15.8|78|||RDSP3||502948|DBZ_MAX|Radar spectra (3)
0.15.8|wmo|||rdsp3||3023|~|Radar spectra (3)
0.15.9|78|||DBZ_CLOUD||503109|dBZ|Reflectivity of cloud droplets
0.15.9|table|||rfcd|||dB|Reflectivity of cloud droplets
0.15.10|78|||DBZ_ICE||503110|dBZ|Reflectivity of  cloud ice
0.15.10|table|||rfci|||dB|Reflectivity of cloud ice
0.15.11|78|||DBZ_SNOW||503111|dBZ|Reflectivity of snow
0.15.11|table|||rfsnow|||dB|Reflectivity of snow
0.15.12|78|||DBZ_RAIN||503112|dBZ|Reflectivity of rain
0.15.12|table|||rfrain|||dB|Reflectivity of rain
0.15.13|78|||DBZ_GRAUPEL||503113|dBZ|Reflectivity of graupel
0.15.13|table|||rfgrpl|||dB|Reflectivity of graupel
0.15.14|78|||DBZ_HAIL||503114|dBZ|Reflectivity of hail
0.15.14|table|||rfhail|||dB|Reflectivity of hail
0.15.15|table|||hsr|||dB|Hybrid scan reflectivity
0.15.16|table|||hsrht|||m|Hybrid scan reflectivity height
0.15.192|78|||ZTD||500239|m|Delay of the GPS signal through the (total) atmos.
0.15.193|78|||ZWD||500240|m|Delay of the GPS signal through wet atmos.
0.15.194|78|||ZHD||500241|m|Delay of the GPS signal through dry atmos.
0.15.195|78|||RAD_PRECIP||503050|kg m-2 h-1|Radar precipitation rate
0.15.196|78|||RAD_QUAL||503052|Proportion|Radar quality information
0.15.197|78|||RAD_BL||503053|Numeric|Radar blacklist
0.15.198|78|||RAD_HEIGHT||503054|m|Height of radar beam above ground
0.16.0|table|||refzr||260386|mm**6 m**-3|Derived radar reflectivity backscatter from rain
0.16.1|table|||refzi||260387|mm**6 m**-3|Derived radar reflectivity backscatter from ice
0.16.2|table|||refzc||260388|mm**6 m**-3|Derived radar reflectivity backscatter from parameterized convection
0.16.3|table||||||m|Echo top
0.16.4|table|||refd||260389|dB|Derived radar reflectivity
0.16.5|78|1|typeOfGeneratingProcess=8|DBZCMP_OBS||503346|dBZ|Composite reflectivity - observation
0.16.5|78|||DBZCMP_SIM||503347|dBZ|Composite reflectivity - forecast (simulation)
0.16.5|table|||refc||260390|dB|Maximum/Composite radar reflectivity
0.16.192|7|||refzr||260386|mm**6 m**-3|Derived radar reflectivity backscatter from rain
0.16.192|78|1|typeOfStatisticalProcessing=1|RADAR_RQ||503068|kg m-2|precipitation, qualified,BRD
0.16.193|7|||refzi||260387|mm**6 m**-3|Derived radar reflectivity backscatter from ice
0.16.193|78|1|typeOfStatisticalProcessing=1|RADAR_RS||503069|kg m-2|precipitation,BRD
0.16.194|7|||refzc||260388|mm**6 m**-3|Derived radar reflectivity backscatter from parameterized convection
0.16.194|78|1|typeOfStatisticalProcessing=1|RADAR_RE||503070|Numeric|precipitation phase,BRD
0.16.195|7|||refd||260389|dB|Derived radar reflectivity
0.16.195|78|1|typeOfStatisticalProcessing=1|RADAR_RH||503071|Numeric|hail flag,BRD
0.16.196|7|||refc||260390|dB|Maximum/Composite radar reflectivity
0.16.196|78|1|typeOfStatisticalProcessing=1|RADAR_FS||503072|0.01 m|snow_rate,BRD
0.16.197|78|1|typeOfStatisticalProcessing=1|RADAR_FQ||503073|0.01 m|snow_rate,qualified,BRD
0.16.197|7|||retop|||m|Radar Echo Top (18.3 DBZ)
0.16.198|7|||maxref|||dB|Hourly Maximum of Simulated Reflectivity at 1 km AGL
0.17.0|table|||ltngsd|||m-2 s-1|Lightning strike density
0.17.1|table|||ltpinx|||J kg-1|Lightning potential index (LPI)
0.17.2|wmo|2|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=8|licgi||228052|km**-2 day**-1|Instantaneous cloud-to-ground lightning flash density
0.17.2|wmo|5|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=8,indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=0,lengthOfTimeRange=1|licga1||228053|km**-2 day**-1|Averaged cloud-to-ground lightning flash density in the last hour
0.17.2|wmo|5|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=8,indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=0,lengthOfTimeRange=3|licga3||228059|km**-2 day**-1|Averaged cloud-to-ground lightning flash density in the last 3 hours
0.17.2|wmo|5|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=8,indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=0,lengthOfTimeRange=6|licga6||228060|km**-2 day**-1|Averaged cloud-to-ground lightning flash density in the last 6 hours
0.17.2|table||||||km-2 day-1|Cloud-to-ground lightning flash density
0.17.3|table||||||km-2 day-1|Cloud-to-cloud lightning flash density
0.17.4|78|2|typeOfSecondFixedSurface=8,typeOfFirstFixedSurface=1|LFD_TOT||503560|km-2 day-1|Total lightning flash density - instantaneous
0.17.4|78|3|typeOfStatisticalProcessing=0,typeOfSecondFixedSurface=8,typeOfFirstFixedSurface=1|LFD_TOT_AV||503561|km-2 day-1|Total lightning flash density - time average
0.17.4|wmo|2|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=8|litoti||228050|km**-2 day**-1|Instantaneous total lightning flash density
0.17.4|wmo|5|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=8,indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=0,lengthOfTimeRange=1|litota1||228051|km**-2 day**-1|Averaged total lightning flash density in the last hour
0.17.4|wmo|5|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=8,indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=0,lengthOfTimeRange=3|litota3||228057|km**-2 day**-1|Averaged total lightning flash density in the last 3 hours
0.17.4|wmo|5|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=8,indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=0,lengthOfTimeRange=6|litota6||228058|km**-2 day**-1|Averaged total lightning flash density in the last 6 hours
0.17.4|table||||||km-2 day-1|Total lightning flash density
0.17.5|table||||||J kg-1|Subgrid-scale lightning potential index
0.17.192|7|||ltng||260391|dimensionless|Lightning
0.17.192|78|||LPI||503142|J kg-1|Lightning Potential Index
0.17.192|78|1|typeOfStatisticalProcessing=2|LPI_MAX||503348|J kg-1|Maximum of Lightning Potential Index (over given time interval)
0.18.0|78|||ACCES||502797|Bq m-3|Air concentration of Caesium 137
0.18.0|wmo|||acces||260139|Bq m**-3|Air concentration of Caesium 137
0.18.1|78|||ACIOD||502798|Bq m-3|Air concentration of Iodine 131
0.18.1|wmo|||aciod||260140|Bq m**-3|Air concentration of Iodine 131
0.18.2|78|||ACRADP||502799|Bq m-3|Air concentration of radioactive pollutant
0.18.2|wmo|||acradp||260141|Bq m**-3|Air concentration of radioactive pollutant
0.18.3|78|||GDCES||502800|Bq m-2|Ground deposition of Caesium 137
0.18.3|wmo|||gdces||260142|Bq m**-2|Ground deposition of Caesium 137
0.18.4|78|||GDIOD||502801|Bq m-2|Ground deposition of Iodine 131
0.18.4|wmo|||gdiod||260143|Bq m**-2|Ground deposition of Iodine 131
0.18.5|78|||GDRADP||502802|Bq m-2|Ground deposition of radioactive pollutant
0.18.5|wmo|||gdradp||260144|Bq m**-2|Ground deposition of radioactive pollutant
0.18.6|78|||TIACCP||502843|Bq s m-3|Time-integrated air concentration of caesium pollutant
0.18.6|wmo|||tiaccp||260145|Bq s m**-3|Time-integrated air concentration of caesium pollutant
0.18.7|78|||TIACIP||502844|Bq s m-3|Time-integrated air concentration of iodine pollutant
0.18.7|wmo|||tiacip||260146|Bq s m**-3|Time-integrated air concentration of iodine pollutant
0.18.8|78|||TIACRP||502845|Bq s m-3|Time-integrated air concentration of radioactive pollutant
0.18.8|wmo|||tiacrp||260147|Bq s m**-3|Time-integrated air concentration of radioactive pollutant
0.18.10|78|1|constituentType=30102|Ru_103|Ru-103|500243|Bq m-3|Air concentration of Ruthenium 103
0.18.10|78|1|constituentType=30067|Sr_90|Sr-90|500246|Bq m-3|Air concentration of Strontium 90
0.18.10|78|1|constituentType=30141|I_131a|I-131a|500249|Bq m-3|Air concentration of Iodine 131 aerosol
0.18.10|78|1|constituentType=30172|Cs_137|Cs-137|500252|Bq m-3|Air concentration of Caesium 137
0.18.10|78|1|constituentType=30129|Te_132|Te-132|500255|Bq m-3|Air concentration of Tellurium 132
0.18.10|78|1|constituentType=30079|Zr_95|Zr-95|500258|Bq m-3|Air concentration of Zirconium 95
0.18.10|78|1|constituentType=30059|Kr_85|Kr-85|500261|Bq m-3|Air concentration of Krypton 85
0.18.10|78|1|constituentType=30000|Tr_2|Tr-2|500264|Bq m-3|TRACER - concentration
0.18.10|78|1|constituentType=30161|Xe_133|Xe-133|500267|Bq m-3|Air concentration of Xenon 133
0.18.10|78|1|constituentType=30138|I_131g|I-131g|500270|Bq m-3|Air concentration of Iodine 131 elementary gaseous
0.18.10|78|1|constituentType=30139|I_131o|I-131o|500273|Bq m-3|Air concentration of Iodine 131 organic bounded
0.18.10|78|1|constituentType=30175|Ba_140|Ba-140|500276|Bq m-3|Air concentration of Barium 140
0.18.10|78|2|typeOfStatisticalProcessing=0,constituentType=30172|ACs_137|ACs-137|503470|Bq m-3|Averaged air concentration of Caesium 137
0.18.10|78|2|typeOfStatisticalProcessing=1,constituentType=30172|ACCCs_137|ACCCs-137|503471|Bq s m-3|Accumulated air concentration of Caesium 137
0.18.10|78|2|typeOfStatisticalProcessing=0,constituentType=30059|AKr_85|AKr-85|503482|Bq m-3|Averaged air concentration of Krypton 85
0.18.10|78|2|typeOfStatisticalProcessing=1,constituentType=30059|ACCKr_85|ACCKr-85|503483|Bq s m-3|Accumulated air concentration of Krypton 85
0.18.10|78|2|typeOfStatisticalProcessing=0,constituentType=30067|ASr_90|ASr-90|503485|Bq m-3|Averaged air concentration of Strontium 90
0.18.10|78|2|typeOfStatisticalProcessing=1,constituentType=30067|ACCSr_90|ACCSr-90|503486|Bq s m-3|Accumulated air concentration of Strontium 90
0.18.10|78|2|typeOfStatisticalProcessing=0,constituentType=30141|AI_131a|AI-131a|503490|Bq m-3|Averaged air concentration of Iodine 131 aerosol
0.18.10|78|2|typeOfStatisticalProcessing=1,constituentType=30141|ACCI_131a|ACCI-131a|503491|Bq s m-3|Accumulated air concentration of Iodine 131 aerosol
0.18.10|78|2|typeOfStatisticalProcessing=0,constituentType=30042|ACo_60|ACo-60|503492|Bq m-3|Averaged air concentration of Cobalt 60
0.18.10|78|2|typeOfStatisticalProcessing=1,constituentType=30042|ACCCo_60|ACCCo-60|503493|Bq s m-3|Accumulated air concentration of Cobalt 60
0.18.10|78|2|typeOfStatisticalProcessing=0,constituentType=30102|ARu_103|ARu-103|503499|Bq m-3|Averaged air concentration of Ruthenium 103
0.18.10|78|2|typeOfStatisticalProcessing=1,constituentType=30102|ACCRu_103|ACCRu-103|503500|Bq s m-3|Accumulated air concentration of Ruthenium 103
0.18.10|78|2|typeOfStatisticalProcessing=0,constituentType=30129|ATe_132|ATe-132|503502|Bq m-3|Averaged air concentration of Tellurium 132
0.18.10|78|2|typeOfStatisticalProcessing=1,constituentType=30129|ACCTe_132|ACCTe-132|503503|Bq s m-3|Accumulated air concentration of Tellurium 132
0.18.10|78|2|typeOfStatisticalProcessing=0,constituentType=30079|AZr_95|AZr-95|503505|Bq m-3|Averaged air concentration of Zirconium 95
0.18.10|78|2|typeOfStatisticalProcessing=1,constituentType=30079|ACCZr_95|ACCZr-95|503506|Bq s m-3|Accumulated air concentration of Zirconium 95
0.18.10|78|2|typeOfStatisticalProcessing=0,constituentType=30000|ATr_2|ATr-2|503509|Bq m-3|Averaged air concentration of TRACER
0.18.10|78|2|typeOfStatisticalProcessing=1,constituentType=30000|ACCTr_2|ACCTr-2|503510|Bq s m-3|Accumulated air concentration of TRACER
0.18.10|78|2|typeOfStatisticalProcessing=0,constituentType=30161|AXe_133|AXe-133|503511|Bq m-3|Averaged air concentration of Xenon 133
0.18.10|78|2|typeOfStatisticalProcessing=1,constituentType=30161|ACCXe_133|ACCXe-133|503512|Bq s m-3|Accumulated air concentration of Xenon 133
0.18.10|78|1|constituentType=30137|I_131|I-131|503514|Bq m-3|Air concentration of Iodine 131
0.18.10|78|2|typeOfStatisticalProcessing=0,constituentType=30137|AI_131|AI-131|503516|Bq m-3|Averaged air concentration of Iodine 131
0.18.10|78|2|typeOfStatisticalProcessing=1,constituentType=30137|ACCI_131|ACCI-131|503517|Bq s m-3|Accumulated air concentration of Iodine 131
0.18.10|78|2|typeOfStatisticalProcessing=0,constituentType=30138|AI_131g|AI-131g|503522|Bq m-3|Averaged air concentration of Iodine 131 elementary gaseous
0.18.10|78|2|typeOfStatisticalProcessing=1,constituentType=30138|ACCI_131g|ACCI-131g|503523|Bq s m-3|Accumulated air concentration of Iodine 131 elementary gaseous
0.18.10|78|2|typeOfStatisticalProcessing=0,constituentType=30139|AI_131o|AI-131o|503525|Bq m-3|Averaged air concentration of Iodine 131 organic bounded
0.18.10|78|2|typeOfStatisticalProcessing=1,constituentType=30139|ACCI_131o|ACCI-131o|503526|Bq s m-3|Accumulated air concentration of Iodine 131 organic bounded
0.18.10|78|2|typeOfStatisticalProcessing=0,constituentType=30175|ABa_140|ABa-140|503529|Bq m-3|Averaged air concentration of Barium 140
0.18.10|78|2|typeOfStatisticalProcessing=1,constituentType=30175|ACCBa_140|ACCBa-140|503530|Bq s m-3|Accumulated air concentration of Barium 140
0.18.10|78|1|constituentType=30104|Ru_106|Ru-106|503531|Bq m-3|Air concentration of Ruthenium 106
0.18.10|78|2|typeOfStatisticalProcessing=0,constituentType=30104|ARu_106|ARu-106|503536|Bq m-3|Averaged air concentration of Ruthenium 106
0.18.10|78|2|typeOfStatisticalProcessing=1,constituentType=30104|ACCRu_106|ACCRu-106|503537|Bq s m-3|Accumulated air concentration of Ruthenium 106
0.18.10|78|1|constituentType=30042|Co_60|Co-60|503539|Bq m-3|Air concentration of Cobalt 60
0.18.10|78|2|typeOfStatisticalProcessing=0,constituentType=30060|AKr_85m|AKr-85m|503546|Bq m-3|Averaged air concentration of Krypton 85m
0.18.10|78|2|typeOfStatisticalProcessing=1,constituentType=30060|ACCKr_85m|ACCKr-85m|503547|Bq s m-3|Accumulated air concentration of Krypton 85m
0.18.10|78|1|constituentType=30060|Kr_85m|Kr-85m|503548|Bq m-3|Air concentration of Krypton 85m
0.18.10|table|||aircon|||Bq m-3|Air concentration
0.18.11|78|1|constituentType=30102|Ru_103w|Ru-103w|500245|Bq m-2|Ru103 - wet deposition
0.18.11|78|1|constituentType=30067|Sr_90w|Sr-90w|500248|Bq m-2|Sr90 - wet deposition
0.18.11|78|1|constituentType=30141|I_131aw|I-131aw|500251|Bq m-2|I131a - wet deposition
0.18.11|78|1|constituentType=30129|Te_132w|Te-132w|500257|Bq m-2|Te132 - wet deposition
0.18.11|78|1|constituentType=30079|Zr_95w|Zr-95w|500260|Bq m-2|Zr95 - wet deposition
0.18.11|78|1|constituentType=30059|Kr_85w|Kr-85w|500263|Bq m-2|Kr85 - wet deposition
0.18.11|78|1|constituentType=30000|Tr_2w|Tr-2w|500266|Bq m-2|TRACER - wet deposition
0.18.11|78|1|constituentType=30161|Xe_133w|Xe-133w|500269|Bq m-2|Xe133 - wet deposition
0.18.11|78|1|constituentType=30138|I_131gw|I-131gw|500272|Bq m-2|I131g - wet deposition
0.18.11|78|1|constituentType=30139|I_131ow|I-131ow|500275|Bq m-2|I131o - wet deposition
0.18.11|78|1|constituentType=30175|Ba_140w|Ba-140w|500278|Bq m-2|Ba140 - wet deposition
0.18.11|78|1|constituentType=30172|Cs_137w|Cs-137w|503253|Bq m-2|Cs137 - wet deposition
0.18.11|78|1|constituentType=30042|Co_60w|Co-60w|503495|Bq m-2|Co-60 - wet deposition
0.18.11|78|1|constituentType=30137|I_131w|I-131w|503519|Bq m-2|I131 - wet deposition
0.18.11|78|1|constituentType=30104|Ru_106w|Ru-106w|503535|Bq m-2|Ru106 - wet deposition
0.18.11|78|1|constituentType=30060|Kr_85mw|Kr-85mw|503542|Bq m-2|Kr85m - wet deposition
0.18.11|table|||wetdep|||Bq m-2|Wet deposition
0.18.12|78|1|constituentType=30102|Ru_103d|Ru-103d|500244|Bq m-2|Ru103 - dry deposition
0.18.12|78|1|constituentType=30067|Sr_90d|Sr-90d|500247|Bq m-2|Sr90 - dry deposition
0.18.12|78|1|constituentType=30141|I_131ad|I-131ad|500250|Bq m-2|I131a - dry deposition
0.18.12|78|1|constituentType=30172|Cs_137d|Cs-137d|500253|Bq m-2|Cs137 - dry deposition
0.18.12|78|1|constituentType=30129|Te_132d|Te-132d|500256|Bq m-2|Te132 - dry deposition
0.18.12|78|1|constituentType=30079|Zr_95d|Zr-95d|500259|Bq m-2|Zr95 - dry deposition
0.18.12|78|1|constituentType=30059|Kr_85d|Kr-85d|500262|Bq m-2|Kr85 - dry deposition
0.18.12|78|1|constituentType=30000|Tr_2d|Tr-2d|500265|Bq m-2|TRACER - dry deposition
0.18.12|78|1|constituentType=30161|Xe_133d|Xe-133d|500268|Bq m-2|Xe133 - dry deposition
0.18.12|78|1|constituentType=30138|I_131gd|I-131gd|500271|Bq m-2|I131g - dry deposition
0.18.12|78|1|constituentType=30139|I_131od|I-131od|500274|Bq m-2|I131o - dry deposition
0.18.12|78|1|constituentType=30175|Ba_140d|Ba-140d|500277|Bq m-2|Ba140 - dry deposition
0.18.12|78|1|constituentType=30137|I_131d|I-131d|503515|Bq m-2|I131 - dry deposition
0.18.12|78|1|constituentType=30104|Ru_106d|Ru-106d|503534|Bq m-2|Ru106 - dry deposition
0.18.12|78|1|constituentType=30042|Co_60d|Co-60d|503538|Bq m-2|Co-60 - dry deposition
0.18.12|78|1|constituentType=30060|Kr_85md|Kr-85md|503545|Bq m-2|Kr85m - dry deposition
0.18.12|table|||drydep|||Bq m-2|Dry deposition
0.18.13|78|1|constituentType=30129|Te_132t|Te-132t|503255|Bq m-2|Te132 - total (wet + dry) deposition
0.18.13|78|1|constituentType=30172|Cs_137t|Cs-137t|503468|Bq m-2|Cs137 - total (wet + dry) deposition
0.18.13|78|1|constituentType=30059|Kr_85t|Kr-85t|503481|Bq m-2|Kr85 - total (wet + dry) deposition
0.18.13|78|1|constituentType=30067|Sr_90t|Sr-90t|503487|Bq m-2|Sr90 - total (wet + dry) deposition
0.18.13|78|1|constituentType=30141|I_131at|I-131at|503489|Bq m-2|I131a - total (wet + dry) deposition
0.18.13|78|1|constituentType=30042|Co_60t|Co-60t|503496|Bq m-2|Co60 - total (wet + dry) deposition
0.18.13|78|1|constituentType=30102|Ru_103t|Ru-103t|503497|Bq m-2|Ru103 - total (wet + dry) deposition
0.18.13|78|1|constituentType=30079|Zr_95t|Zr-95t|503504|Bq m-2|Zr95 - total (wet + dry) deposition
0.18.13|78|1|constituentType=30000|Tr_2t|Tr-2t|503507|Bq m-2|TRACER - total (wet + dry) deposition
0.18.13|78|1|constituentType=30161|Xe_133t|Xe-133t|503513|Bq m-2|Xe133 - total (wet + dry) deposition
0.18.13|78|1|constituentType=30137|I_131t|I-131t|503520|Bq m-2|I131 - total (wet + dry) deposition
0.18.13|78|1|constituentType=30138|I_131gt|I-131gt|503524|Bq m-2|I131g - total (wet + dry) deposition
0.18.13|78|1|constituentType=30139|I_131ot|I-131ot|503527|Bq m-2|I131o - total (wet + dry) deposition
0.18.13|78|1|constituentType=30175|Ba_140t|Ba-140t|503528|Bq m-2|Ba140 - total (wet + dry) deposition
0.18.13|78|1|constituentType=30104|Ru_106t|Ru-106t|503532|Bq m-2|Ru106 - total (wet + dry) deposition
0.18.13|78|1|constituentType=30060|Kr_85mt|Kr-85mt|503543|Bq m-2|Kr85m - total (wet + dry) deposition
0.18.13|table|||totlwd|||Bq m-2|Total deposition (wet + dry)
0.18.14|78|1|constituentType=30141|I_131a||503254|Bq kg-1|Prognostic specific activity concentration of Iodine 131 aerosol
0.18.14|78|1|constituentType=30079|Zr_95||503256|Bq kg-1|Prognostic specific activity concentration of Zirconium 95
0.18.14|78|1|constituentType=30161|Xe_133||503257|Bq kg-1|Prognostic specific activity concentration of Xenon 133
0.18.14|78|1|constituentType=30138|I_131g||503258|Bq kg-1|Prognostic specific activity concentration of Iodine 131 elementary gaseous
0.18.14|78|1|constituentType=30139|I_131o||503259|Bq kg-1|Prognostic specific activity concentration of Iodine 131 organic bounded
0.18.14|78|1|constituentType=30175|Ba_140||503260|Bq kg-1|Prognostic specific activity concentration of Barium 140
0.18.14|78|1|constituentType=30102|Ru_103||503261|Bq kg-1|Prognostic specific activity concentration of Ruthenium 103
0.18.14|78|1|constituentType=30172|Cs_137||503469|Bq kg-1|Prognostic specific activity concentration of Caesium 137
0.18.14|78|1|constituentType=30059|Kr_85||503480|Bq kg-1|Prognostic specific activity concentration of Krypton 85
0.18.14|78|1|constituentType=30067|Sr_90||503484|Bq kg-1|Prognostic specific activity concentration of Strontium 90
0.18.14|78|1|constituentType=30042|Co_60||503494|Bq kg-1|Prognostic specific activity concentration of Cobalt 60
0.18.14|78|1|constituentType=30129|Te_132||503501|Bq kg-1|Prognostic specific activity concentration of Tellurium 132
0.18.14|78|1|constituentType=30000|Tr_2||503508|Bq kg-1|Prognostic specific activity concentration of TRACER
0.18.14|78|1|constituentType=30137|I_131||503518|Bq kg-1|Prognostic specific activity concentration of Iodine 131
0.18.14|78|1|constituentType=30104|Ru_106||503533|Bq kg-1|Prognostic specific activity concentration of Ruthenium 106
0.18.14|78|1|constituentType=30060|Kr_85m||503544|Bq kg-1|Prognostic specific activity concentration of Krypton 85m
0.18.14|table|||sacon|||Bq kg-1|Specific activity concentration
0.18.15|78|||RADIONUC_MAX_AC_LAYER||503270|Bq m-3|Diagnostic vmaximum activity concentration of radionuclides in a layer
0.18.15|table|||maxacon|||Bq m-3|Maximum of air concentration in layer
0.18.16|table|||hmxacon|||m|Height of maximum air concentration
0.18.17|78|1|typeOfFirstFixedSurface=10|RADIONUC_AC_VI||503326|Bq m-2|Diagnostic total column of activity concentration of radionuclides
0.18.17|table|||ciairc|||Bq m-2|Column-integrated air concentration
0.18.18|table|||caacl|||Bq m-3|Column-averaged air concentration in layer
0.18.192|78|1|typeOfFirstFixedSurface=10|RADIONUC_AC_VI||503282|Bq m-2|Diagnostic total column of activity concentration of radionuclides
0.19.0|78|||VIS||502946|m|Visibility
0.19.0|wmo|||vis||3020|m|Visibility
0.19.1|78|||ALB_RAD||500056|%|Albedo (in short-wave)
0.19.1|78|1|typeOfStatisticalProcessing=0|ALBEDO_B||500057|%|Albedo (in short-wave, average)
0.19.1|wmo|||al||260509|%|Albedo|surface_albedo
0.19.2|78|||TSTM||502963|%|Thunderstorm probability
0.19.2|wmo|||tstm||3060|%|Thunderstorm probability
0.19.3|78|||MH||500163|m|mixed layer depth
0.19.3|wmo|||mld||3067|m|Mixed layer depth
0.19.4|78|||VOLASH||502846|table (4.2 Volc.ash)|Volcanic ash
0.19.4|wmo|||volash||260148|code table (4.206)|Volcanic ash
0.19.5|78|||ICIT||502847|m|Icing top
0.19.5|wmo|||icit||260149|m|Icing top
0.19.6|78|||ICIB||502848|m|Icing base
0.19.6|wmo|||icib||260150|m|Icing base
0.19.7|78|||ICE_GRD||500305|Numeric|Icing Grade (1=LGT,2=MOD,3=SEV)
0.19.7|wmo|||ici||260151|code table (4.207)|Icing
0.19.8|78|||TURBT||502849|m|Turbulence top
0.19.8|wmo|||turbt||260152|m|Turbulence top
0.19.9|78|||TURBB||502850|m|Turbulence base
0.19.9|wmo|||turbb||260153|m|Turbulence base
0.19.10|78|||TURB||502851|table (4.2 Turb.)|Turbulence
0.19.10|wmo|||turb||260154|code table (4.208)|Turbulence
0.19.11|78|||TKE||500158|J kg-1|Turbulent Kinetic Energy
0.19.11|wmo|||tke||260155|J kg**-1|Turbulent kinetic energy
0.19.12|78|||PBLREG||502852|table (4.2 P.b.l.r.)|Planetary boundary layer regime
0.19.12|wmo|||pblreg||260156|code table (4.209)|Planetary boundary layer regime
0.19.13|78|||CONTI||502853|table (4.2 C. i.)|Contrail intensity
0.19.13|wmo|||conti||260157|code table (4.210)|Contrail intensity
0.19.14|78|||CONTET||502854|table (4.2 C.e.t.)|Contrail engine type
0.19.14|wmo|||contet||260158|code table (4.211)|Contrail engine type
0.19.15|78|||CONTT||502855|m|Contrail top
0.19.15|wmo|||contt||260159|m|Contrail top
0.19.16|78|||CONTB||502856|m|Contrail base
0.19.16|wmo|||contb||260160|m|Contrail base
0.19.17|78|||MXALB||502857|%|Maximum snow albedo
0.19.17|wmo|||mxsalb||260161|%|Maximum snow albedo
0.19.18|78|1|typeOfStatisticalProcessing=0|ALB_DIF12||502307|%|Albedo - diffusive solar - time average (0.3 - 5.0 m-6)
0.19.18|78|||ALB_DIF||502308|%|Albedo - diffusive solar (0.3 - 5.0 m-6)
0.19.18|wmo|||snfalb||260162|%|Snow free albedo
0.19.19|wmo|||asn||228032|%|Snow albedo
0.19.20|78|||ICI||502858|%|Icing
0.19.20|wmo|||p260163|~|260163|%|Icing
0.19.21|78|||ICT||502860|%|In-cloud turbulence
0.19.21|wmo|||p260164|~|260164|%|In-cloud turbulence
0.19.22|78|||CAT||502861|%|Clear air turbulence (CAT)
0.19.22|wmo|||rcat||260165|%|Relative clear air turbulence (RCAT)
0.19.23|78|||SLDP||502862|%|Supercooled large droplet probability (see Note 4)
0.19.23|wmo|||p260166|~|260166|%|Supercooled large droplet probability (see Note 4)
0.19.24|78|||TKE_CON||500155|J kg-1|Convective turbulent kinetic enery
0.19.24|table|||contke|||J/kg|Convective turbulent kinetic energy
0.19.25|78|||WW||500292|Numeric|weather interpretation (WMO)
0.19.25|table|||wiww|||Code table 4.225|Weather
0.19.26|table|||convo|||Code table 4.224|Convective outlook
0.19.27|table|||icesc|||Code table 4.227|Icing scenario
0.19.28|wmo|||mwt||260291|m**2/3 s**-1|Mountain wave turbulence (eddy dissipation rate)
0.19.29|wmo|||cat||260290|m**2/3 s**-1|Clear air turbulence (CAT)
0.19.30|table|||edparm|||m2/3 s-1|Eddy dissipation parameter
0.19.31|table|||mxedprm|||m2/3 s-1|Maximum of eddy dissipation parameter in layer
0.19.32|table|||hifrel|||m|Highest freezing level
0.19.33|table|||vislfog|||m|Visibility through liquid fog
0.19.34|table|||visifog|||m|Visibility through ice fog
0.19.35|table|||visbsn|||m|Visibility through blowing snow
0.19.36|table||||||Code table 4.222|Presence of snow squalls
0.19.37|table||||||Code table 4.228|Icing severity
0.19.38|table||||||Code table 4.214|Sky transparency index
0.19.39|table||||||Code table 4.214|Seeing index
0.19.40|table||||||m|Snow level
0.19.192|7|||mxsalb||260161|%|Maximum snow albedo
0.19.192|78|||TKETENS||500156|m2 s-3|Tendency of turbulent kinetic energy
0.19.192|98|1|localTablesVersion=1|asn||32|(0 - 1)|Snow albedo
0.19.193|7|||snfalb||260162|%|Snow free albedo
0.19.193|78|||FC||500235|s-1|Coriolis parameter
0.19.194|7|||srcono||260394|categorical|Slight risk convective outlook
0.19.194|78|||CL_TYP||500289|Numeric|Kombination Niederschlag-Bewoelkung-Blauthermik (cl_typ.tab)
0.19.195|7|||mrcono||260395|categorical|Moderate risk convective outlook
0.19.195|78|1|typeOfGeneratingProcess=2|PIDC_BASE_HFT||500503|hft|Icing Base (hft) - Icing Degree Composit
0.19.195|78|1|typeOfGeneratingProcess=0|DIDC_BASE_HFT||500515|hft|Icing Base (hft) - Icing Degree Composit
0.19.196|7|||hrcono||260396|categorical|High risk convective outlook
0.19.196|78|1|typeOfGeneratingProcess=2|PIDC_MAX_BASE_HFT||500504|hft|Icing Max Base (hft) - Icing Degree Composit
0.19.196|78|1|typeOfGeneratingProcess=0|DIDC_MAX_BASE_HFT||500516|hft|Icing Max Base (hft) - Icing Degree Composit
0.19.197|7|||torprob||260397|%|Tornado probability
0.19.197|78|1|typeOfGeneratingProcess=2|PIDC_MAX_TOP_HFT||500505|hft|Icing Max Top (hft) - Icing Degree Composit
0.19.197|78|1|typeOfGeneratingProcess=0|DIDC_MAX_TOP_HFT||500517|hft|Icing Max Top (hft) - Icing Degree Composit
0.19.198|7|||hailprob||260398|%|Hail probability
0.19.198|78|1|typeOfGeneratingProcess=2|PIDC_TOP_HFT||500506|hft|Icing Top (hft) - Icing Degree Composit
0.19.198|78|1|typeOfGeneratingProcess=0|DIDC_TOP_HFT||500518|hft|Icing Top (hft) - Icing Degree Composit
0.19.199|7|||windprob||260399|%|Wind probability
0.19.199|78|1|typeOfGeneratingProcess=2|PIDC_VERT_CODE||500507|Numeric|Icing Vertical Code (1=continuous,2=discontinuous) - Icing Degree Composit
0.19.199|78|1|typeOfGeneratingProcess=0|DIDC_VERT_CODE||500519|Numeric|Icing Vertical Code (1=continuous,2=discontinuous) - Icing Degree Composit
0.19.200|7|||storprob||260400|%|Significant Tornado probability
0.19.200|78|1|typeOfGeneratingProcess=2|PIDC_MAX_CODE||500508|Numeric|Icing Max Code (1=light,2=moderate,3=severe) - Icing Degree Composit
0.19.200|78|1|typeOfGeneratingProcess=0|DIDC_MAX_CODE||500520|Numeric|Icing Max Code (1=light,2=moderate,3=severe) - Icing Degree Composit
0.19.201|7|||shailpro||260401|%|Significant Hail probability
0.19.201|78|1|typeOfGeneratingProcess=2|PISC_BASE_HFT||500509|hft|Icing Base (hft) - Icing Scenario Composit
0.19.201|78|1|typeOfGeneratingProcess=0|DISC_BASE_HFT||500521|hft|Icing Base (hft) - Icing Scenario Composit
0.19.202|7|||swindpro||260402|%|Significant Wind probability
0.19.202|78|1|typeOfGeneratingProcess=2|PISC_SIG_BASE_HFT||500510|hft|Icing Signifikant Base (hft) - Icing Scenario Composit
0.19.202|78|1|typeOfGeneratingProcess=0|DISC_SIG_BASE_HFT||500522|hft|Icing Signifikant Base (hft) - Icing Scenario Composit
0.19.203|7|||tstmc||260403|categorical|Categorical Thunderstorm (1-yes, 0-no)
0.19.203|78|1|typeOfGeneratingProcess=2|PISC_SIG_TOP_HFT||500511|hft|Icing Signifikant Top (hft) - Icing Scenario Composit
0.19.203|78|1|typeOfGeneratingProcess=0|DISC_SIG_TOP_HFT||500523|hft|Icing Signifikant Top (hft) - Icing Scenario Composit
0.19.204|7|||mixly||260404|Integer|Number of mixed layers next to surface
0.19.204|78|1|typeOfGeneratingProcess=2|PISC_TOP_HFT||500512|hft|Icing Top (hft) - Icing Scenario Composit
0.19.204|78|1|typeOfGeneratingProcess=0|DISC_TOP_HFT||500524|hft|Icing Top (hft) - Icing Scenario Composit
0.19.205|7|||flght||260405|~|Flight Category
0.19.205|78|1|typeOfGeneratingProcess=2|PISC_VERT_CODE||500513|Numeric|Icing Vertical Code (1=continuous,2=discontinuous) - Icing Scenario Composit
0.19.205|78|1|typeOfGeneratingProcess=0|DISC_VERT_CODE||500525|Numeric|Icing Vertical Code (1=continuous,2=discontinuous) - Icing Scenario Composit
0.19.206|7|||cicel||260406|~|Confidence - Ceiling
0.19.206|78|1|typeOfGeneratingProcess=2|PISC_SIG_CODE||500514|Numeric|Icing Signifikant Code (1=general,2=convective,3=stratiform,4=freezing) - Icing Scenario Composit
0.19.206|78|1|typeOfGeneratingProcess=0|DISC_SIG_CODE||500526|Numeric|Icing Signifikant Code (1=general,2=convective,3=stratiform,4=freezing) - Icing Scenario Composit
0.19.207|7|||civis||260407|~|Confidence - Visibility
0.19.207|78|1|typeOfGeneratingProcess=2|PID_CODE||500527|Numeric|Icing Degree Code (1=light,2=moderate,3=severe)
0.19.207|78|1|typeOfGeneratingProcess=0|DID_CODE||500529|Numeric|Icing Degree Code (1=light,2=moderate,3=severe)
0.19.208|7|||ciflt||260408|~|Confidence - Flight Category
0.19.208|78|1|typeOfGeneratingProcess=2|PIS_CODE||500528|Numeric|Icing Scenario Code (1=general,2=convective,3=stratiform,4=freezing)
0.19.208|78|1|typeOfGeneratingProcess=0|DIS_CODE||500530|Numeric|Icing Scenario Code (1=general,2=convective,3=stratiform,4=freezing)
0.19.209|7|||lavni||260409|~|Low-Level aviation interest
0.19.209|78|||WW_0_9|WW_0-9|500531|Numeric|current weather (symbol number: 0..9)
0.19.210|7|||havni||260410|~|High-Level aviation interest
0.19.211|7|||sbsalb||260411|%|Visible, Black Sky Albedo
0.19.212|7|||swsalb||260412|%|Visible, White Sky Albedo
0.19.213|7|||nbsalb||260413|%|Near IR, Black Sky Albedo
0.19.214|7|||nwsalb||260414|%|Near IR, White Sky Albedo
0.19.215|7|||prsvr||260415|%|Total Probability of Severe Thunderstorms (Days 2,3)
0.19.216|7|||prsigsvr||260416|%|Total Probability of Extreme Severe Thunderstorms (Days 2,3)
0.19.216|78|||EDP||500585|m2/3 s-1|Eddy Dissipation Rate
0.19.217|7|||sipd||260417|~|Supercooled Large Droplet (SLD) Potential
0.19.217|78|||ELD||500586|10-7 s-2|Ellrod Index
0.19.218|7|||epsr||260418|~|Radiative emissivity
0.19.218|78|||DTKE||500637|m2 s-3|Production of TKE
0.19.219|7|||tpfi||260419|~|Turbulence Potential Forecast Index
0.19.219|78|||DTKE_CON||500636|m2 s-3|Buoyancy-production of TKE due to sub-grid scale convection
0.19.220|78|||DTKE_SSO||500634|m2 s-3|Wake-production of TKE due to sub-grid scale orography
0.19.220|7|||svrts|||0=No; 1=Yes; 2-3=Reserved; 4=Low; 5=Reserved; 6=Medium; 7=Reserved; 8=High; 255=missing|Categorical Severe Thunderstorm
0.19.221|78|||DTKE_HSH||500635|m2 s-3|Shear-production of TKE due to separated horizontal shear modes
0.19.221|7|||procon|||%|Probability of Convection
0.19.222|78|1|typeOfStatisticalProcessing=0|ALB_UV12||502344|%|Albedo - diffusive solar - time average (UV: 0.3 - 0.7 m-6)
0.19.222|78|||ALB_UV||502345|%|Albedo - diffusive solar (UV: 0.3 - 0.7 m-6)
0.19.222|7|||convp|||0=No; 1=Yes; 2-3=Reserved; 4=Low; 5=Reserved; 6=Medium; 7=Reserved; 8=High; 255=missing|Convection Potential
0.19.223|78|1|typeOfStatisticalProcessing=0|ALB_NI12||502346|%|Albedo - near infrared - time average (0.7 - 5.0 m-6)
0.19.223|78|||ALB_NI||502347|%|Albedo - near infrared (0.7 - 5.0 m-6)
0.19.224|78|||EDP_MAX_UFIR||502352|m2/3 s-1|Eddy Dissipation Rate Total Col-Max. Upper FIR
0.19.225|78|||EDP_MAX_LUIR||502353|m2/3 s-1|Eddy Dissipation Rate Total Col-Max. Lower UIR
0.19.226|78|||EDP_MAX_UUIR||502354|m2/3 s-1|Eddy Dissipation Rate Total Col-Max. Upper UIR
0.19.227|78|||EDR||503049|m2 s-3|Eddy dissipitation rate of TKE
0.19.228|78|||EDP_MAX_LFIR||503137|m2/3 s-1|Eddy Dissipation Rate Total Col-Max. Lower FIR
0.19.229|78|||EDPP||503147|%|probability density function of EDP for turbulence  greater well defined threshold and model grid box
0.19.230|78|||CAT_TI1||503156|s-2|Ellrod and Knapp turbulence index1
0.19.231|78|||CAT_TI2||503157|s-2|Ellrod and Knapp turbulence index2
0.19.232|7|||vaftd||260420|log10(kg m**-3)|Volcanic Ash Forecast Transport and Dispersion
0.19.232|78|||CAT_DVT||503159|s-2|Divergence trend (scaled divergence tendency needed for CAT_DVI)
0.19.233|78|||CAT_DTI||503160|s-2|Divergence modified turbulence index (Ellrod and Knox)
0.19.233|7|||icprb|||-|Icing probability
0.19.234|7|||ICSEV||7001293|Numeric|Icing severity
0.19.234|78|||ALB_SEAICE||503292|%|Sea ice albedo - diffusive solar (0.3 - 5.0 m-6)
0.19.235|78|||RAPA_SPPT||503424|Numeric|Random pattern for  the stochastically perturbed parametrization tendencies (SPPT) scheme at levels without tapering. If multi-scale random patterns are used, RAPA_SPPT is the sum of those.
0.19.235|7|||jfwprb|||%|Joint Fire Weather Probability
0.19.236|7|||snowlvl|||m|Snow Level
0.19.237|7|||drytprob|||%|Dry Thunderstorm Probability
0.20.0|78|1|constituentType=62025|ASH_TOTAL_MC||503262|kg m-3|Diagnostic total mass concentration of volcanic ash
0.20.0|wmo|7|valueOfFirstSize=0.000001,typeOfSizeInterval=5,aerosolType=62026,valueOfSecondSize=0,is_aerosol=1|pm1||210072|kg m**-3|Particulate matter d <= 1 um|mass_concentration_of_pm1_ambient_aerosol_particles_in_air
0.20.0|wmo|7|valueOfFirstSize=0.0000025,typeOfSizeInterval=5,aerosolType=62026,valueOfSecondSize=0,is_aerosol=1|pm2p5||210073|kg m**-3|Particulate matter d <= 2.5 um|mass_concentration_of_pm2p5_ambient_aerosol_particles_in_air
0.20.0|wmo|7|valueOfFirstSize=0.00001,typeOfSizeInterval=5,aerosolType=62026,valueOfSecondSize=0,is_aerosol=1|pm10||210074|kg m**-3|Particulate matter d <= 10 um|mass_concentration_of_pm10_ambient_aerosol_particles_in_air
0.20.0|wmo|||mdens||400000|kg m**-3|Mass density
0.20.1|78|2|typeOfFirstFixedSurface=10,constituentType=62025|ASH_TOTAL_MC_VI||503265|kg m-2|Diagnostic total column of mass concentration of volcanic ash
0.20.1|98|5|localTablesVersion=1,typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=8,aerosolType=65534,is_aerosol=1|aermssnif||215201|kg m**-2|Vertically integrated mass of fine-mode nitrate aerosol
0.20.1|98|5|localTablesVersion=1,typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=8,aerosolType=65533,is_aerosol=1|aermssnic||215202|kg m**-2|Vertically integrated mass of coarse-mode nitrate aerosol
0.20.1|98|3|localTablesVersion=1,constituentType=65532,is_chemical=1|tc_VOCA||218231|kg m**-2|Column integrated mass density of Anthropogenic volatile organic compounds
0.20.1|98|3|localTablesVersion=1,constituentType=65531,is_chemical=1|tc_VOCBB||218232|kg m**-2|Column integrated mass density of Biomass burning volatile organic compounds
0.20.1|wmo|4|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=8,aerosolType=62003,is_aerosol=1|aermssam||215211|kg m**-2|Vertically integrated mass of ammonium aerosol
0.20.1|wmo|2|aerosolType=62032,is_aerosol=1|aermsssoab||215218|kg m**-2|Vertically integrated mass of biogenic secondary organic aerosol
0.20.1|wmo|2|aerosolType=62033,is_aerosol=1|aermsssoaa||215225|kg m**-2|Vertically integrated mass of anthropogenic secondary organic aerosol
0.20.1|wmo|3|constituentType=8,is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=7|tc_VSO2||218221|kg m**-2|Column integrated mass density of Volcanic sulfur dioxide
0.20.1|wmo|2|constituentType=60029,is_chemical=1|tc_AROO2||218222|kg m**-2|Column integrated mass density of Aromatic peroxy radical
0.20.1|wmo|2|constituentType=10010,is_chemical=1|tc_C2H2||218223|kg m**-2|Column integrated mass density of Ethyne
0.20.1|wmo|2|constituentType=10007,is_chemical=1|tc_CH3CN||218224|kg m**-2|Column integrated mass density of Acetonitrile
0.20.1|wmo|2|constituentType=10055,is_chemical=1|tc_CH3O2NO2||218225|kg m**-2|Column integrated mass density of Methyl peroxy nitrate
0.20.1|wmo|2|constituentType=10006,is_chemical=1|tc_HCN||218226|kg m**-2|Column integrated mass density of Hydrogen cyanide
0.20.1|wmo|2|constituentType=60058,is_chemical=1|tc_HPALD1||218227|kg m**-2|Column integrated mass density of Hydroperoxy aldehydes type 1
0.20.1|wmo|2|constituentType=60059,is_chemical=1|tc_HPALD2||218228|kg m**-2|Column integrated mass density of Hydroperoxy aldehydes type 2
0.20.1|wmo|2|constituentType=60056,is_chemical=1|tc_ISOPBO2||218229|kg m**-2|Column integrated mass density of Isoprene peroxy type B
0.20.1|wmo|2|constituentType=60057,is_chemical=1|tc_ISOPDO2||218230|kg m**-2|Column integrated mass density of Isoprene peroxy type D
0.20.1|wmo|||tc_mdens||401000|kg m**-2|Total column vertically-integrated mass density
0.20.2|78|3|constituentType=62025,modeNumber=1,typeOfDistributionFunction=1|ASH1||503229|kg kg-1|Prognostic mass mixing ratio of volcanic ash particles for bin number 1
0.20.2|78|3|constituentType=62025,modeNumber=2,typeOfDistributionFunction=1|ASH2||503230|kg kg-1|Prognostic mass mixing ratio of volcanic ash particles for bin number 2
0.20.2|78|3|constituentType=62025,modeNumber=3,typeOfDistributionFunction=1|ASH3||503231|kg kg-1|Prognostic mass mixing ratio of volcanic ash particles for bin number 3
0.20.2|78|3|constituentType=62025,modeNumber=4,typeOfDistributionFunction=1|ASH4||503232|kg kg-1|Prognostic mass mixing ratio of volcanic ash particles for bin number 4
0.20.2|78|3|constituentType=62025,modeNumber=5,typeOfDistributionFunction=1|ASH5||503233|kg kg-1|Prognostic mass mixing ratio of volcanic ash particles for bin number 5
0.20.2|78|3|constituentType=62025,modeNumber=6,typeOfDistributionFunction=1|ASH6||503234|kg kg-1|Prognostic mass mixing ratio of volcanic ash particles for bin number 6
0.20.2|78|3|constituentType=62025,modeNumber=1,typeOfDistributionFunction=7|ASHA||503235|kg kg-1|Modal prognostic mass mixing ratio of volcanic ash particles (fine mode)
0.20.2|78|3|constituentType=62025,modeNumber=2,typeOfDistributionFunction=7|ASHB||503236|kg kg-1|Modal prognostic mass mixing ratio of volcanic ash particles (medium mode)
0.20.2|78|3|constituentType=62025,modeNumber=3,typeOfDistributionFunction=7|ASHC||503237|kg kg-1|Modal prognostic mass mixing ratio of volcanic ash particles (coarse mode)
0.20.2|78|3|constituentType=62001,modeNumber=1,typeOfDistributionFunction=7|DUSTA||503241|kg kg-1|Modal prognostic mass mixing ratio of mineral dust particles (fine mode)
0.20.2|78|3|constituentType=62001,modeNumber=2,typeOfDistributionFunction=7|DUSTB||503242|kg kg-1|Modal prognostic mass mixing ratio of mineral dust particles (medium mode)
0.20.2|78|3|constituentType=62001,modeNumber=3,typeOfDistributionFunction=7|DUSTC||503243|kg kg-1|Modal prognostic mass mixing ratio of mineral dust particles (coarse mode)
0.20.2|78|3|constituentType=62008,modeNumber=1,typeOfDistributionFunction=7|SEASA||503247|kg kg-1|Modal prognostic mass mixing ratio of sea salt particles (fine mode)
0.20.2|78|3|constituentType=62008,modeNumber=2,typeOfDistributionFunction=7|SEASB||503248|kg kg-1|Modal prognostic mass mixing ratio of sea salt particles (medium mode)
0.20.2|78|3|constituentType=62008,modeNumber=3,typeOfDistributionFunction=7|SEASC||503249|kg kg-1|Modal prognostic mass mixing ratio of sea salt particles (coarse mode)
0.20.2|98|3|localTablesVersion=1,aerosolType=65534,is_aerosol=1|aermr16||210247|kg kg**-1|Nitrate fine mode aerosol mass mixing ratio
0.20.2|98|3|localTablesVersion=1,aerosolType=65533,is_aerosol=1|aermr17||210248|kg kg**-1|Nitrate coarse mode aerosol mass mixing ratio
0.20.2|98|4|localTablesVersion=1,aerosolType=65534,typeOfGeneratingProcess=20,is_aerosol=1|aermr16diff||211247|kg kg**-1|Nitrate fine mode aerosol mass mixing ratio
0.20.2|98|4|localTablesVersion=1,aerosolType=65533,typeOfGeneratingProcess=20,is_aerosol=1|aermr17diff||211248|kg kg**-1|Nitrate coarse mode aerosol mass mixing ratio
0.20.2|98|3|localTablesVersion=1,constituentType=65532,is_chemical=1|VOCA||217231|kg kg**-1|Anthropogenic volatile organic compounds mass mixing ratio
0.20.2|98|3|localTablesVersion=1,constituentType=65531,is_chemical=1|VOCBB||217232|kg kg**-1|Biomass burning volatile organic compounds mass mixing ratio
0.20.2|wmo|3|constituentType=8,is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=7|VSO2||210170|kg kg**-1|Volcanic sulfur dioxide mass mixing ratio
0.20.2|wmo|2|aerosolType=62003,is_aerosol=1|aermr18||210249|kg kg**-1|Ammonium aerosol mass mixing ratio
0.20.2|wmo|2|aerosolType=62032,is_aerosol=1|aermr19||210252|kg kg**-1|Biogenic secondary organic aerosol mass mixing ratio
0.20.2|wmo|2|aerosolType=62033,is_aerosol=1|aermr20||210253|kg kg**-1|Anthropogenic secondary organic aerosol mass mixing ratio
0.20.2|wmo|4|constituentType=8,typeOfGeneratingProcess=20,is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=7|VSO2diff||211170|kg kg**-1|Volcanic sulfur dioxide mass mixing ratio increment
0.20.2|wmo|3|aerosolType=62003,typeOfGeneratingProcess=20,is_aerosol=1|aermr18diff||211249|kg kg**-1|Ammonium aerosol mass mixing ratio
0.20.2|wmo|3|aerosolType=62032,typeOfGeneratingProcess=20,is_aerosol=1|aermr19diff||211252|kg kg**-1|Biogenic secondary organic aerosol mass mixing ratio increment
0.20.2|wmo|3|aerosolType=62033,typeOfGeneratingProcess=20,is_aerosol=1|aermr20diff||211253|kg kg**-1|Anthropogenic secondary organic aerosol mass mixing ratio increment
0.20.2|wmo|2|constituentType=9,is_chemical=1|nh3||217019|kg kg**-1|Ammonia mass mixing ratio|mass_fraction_of_ammonia_in_air
0.20.2|wmo|2|constituentType=11,is_chemical=1|no||217027|kg kg**-1|Nitrogen monoxide mass mixing ratio|mass_fraction_of_nitrogen_monoxide_in_air
0.20.2|wmo|2|constituentType=60029,is_chemical=1|AROO2||217222|kg kg**-1|Aromatic peroxy radical mass mixing ratio
0.20.2|wmo|2|constituentType=10010,is_chemical=1|C2H2||217223|kg kg**-1|Ethyne mass mixing ratio
0.20.2|wmo|2|constituentType=10007,is_chemical=1|CH3CN||217224|kg kg**-1|Acetonitrile mass mixing ratio
0.20.2|wmo|2|constituentType=10055,is_chemical=1|CH3O2NO2||217225|kg kg**-1|Methyl peroxy nitrate mass mixing ratio
0.20.2|wmo|2|constituentType=10006,is_chemical=1|HCN||217226|kg kg**-1|Hydrogen cyanide mass mixing ratio
0.20.2|wmo|2|constituentType=60058,is_chemical=1|HPALD1||217227|kg kg**-1|Hydroperoxy aldehydes type 1 mass mixing ratio
0.20.2|wmo|2|constituentType=60059,is_chemical=1|HPALD||217228|kg kg**-1|Hydroperoxy aldehydes type 2 mass mixing ratio
0.20.2|wmo|2|constituentType=60056,is_chemical=1|ISOPBO2||217229|kg kg**-1|Isoprene peroxy type B mass mixing ratio
0.20.2|wmo|2|constituentType=60057,is_chemical=1|ISOPDO2||217230|kg kg**-1|Isoprene peroxy type D mass mixing ratio
0.20.2|wmo|||mass_mixrat||402000|kg kg**-1|Mass mixing ratio
0.20.2|wmo|2|constituentType=5,is_chemical=1|no2||210121|kg kg**-1|Nitrogen dioxide mass mixing ratio|mass_fraction_of_nitrogen_dioxide_in_air
0.20.2|wmo|2|constituentType=8,is_chemical=1|so2||210122|kg kg**-1|Sulphur dioxide mass mixing ratio|mass_fraction_of_sulfur_dioxide_in_air
0.20.2|wmo|2|constituentType=4,is_chemical=1|co||210123|kg kg**-1|Carbon monoxide mass mixing ratio|mass_fraction_of_carbon_monoxide_in_air
0.20.2|wmo|2|constituentType=0,is_chemical=1|go3||210203|kg kg**-1|Ozone mass mixing ratio (full chemistry scheme)|mass_fraction_of_ozone_in_air
0.20.2|wmo|3|constituentType=5,typeOfGeneratingProcess=20,is_chemical=1|no2diff||211121|kg kg**-1|Nitrogen dioxide mass mixing ratio difference
0.20.2|wmo|3|constituentType=8,typeOfGeneratingProcess=20,is_chemical=1|so2diff||211122|kg kg**-1|Sulphur dioxide mass mixing ratio difference
0.20.2|wmo|3|constituentType=4,typeOfGeneratingProcess=20,is_chemical=1|codiff||211123|kg kg**-1|Carbon monoxide mass mixing ratio difference
0.20.2|wmo|3|constituentType=0,typeOfGeneratingProcess=20,is_chemical=1|go3diff||211203|kg kg**-1|Ozone mass mixing ratio difference (full chemistry scheme)
0.20.3|78|3|constituentType=62001,modeNumber=2,typeOfDistributionFunction=8|EMISS_DUSTB||503333|kg m-2 s-1|Emission rate of dust for mode 2
0.20.3|78|3|constituentType=62001,modeNumber=3,typeOfDistributionFunction=8|EMISS_DUSTC||503334|kg m-2 s-1|Emission rate of dust for mode 3
0.20.3|78|3|constituentType=62001,modeNumber=1,typeOfDistributionFunction=8|EMISS_DUSTA||503335|kg m-2 s-1|Emission rate of dust for mode 1
0.20.3|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=2,typeOfDistributionFunction=8|ACCEMISS_DUSTB||503336|kg m-2|Accumulated dust Emission for mode 2
0.20.3|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=1,typeOfDistributionFunction=8|ACCEMISS_DUSTA||503337|kg m-2|Accumulated dust Emission for mode 1
0.20.3|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=3,typeOfDistributionFunction=8|ACCEMISS_DUSTC||503338|kg m-2|Accumulated dust Emission for mode 3
0.20.3|98|3|localTablesVersion=1,constituentType=65532,is_chemical=1|e_VOCA||219231|kg m**-2 s**-1|Atmosphere emission mass flux of Anthropogenic volatile organic compounds
0.20.3|98|3|localTablesVersion=1,constituentType=65531,is_chemical=1|e_VOCBB||219232|kg m**-2 s**-1|Atmosphere emission mass flux of Biomass burning volatile organic compounds
0.20.3|wmo|3|constituentType=8,is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=7|e_VSO2||219221|kg m**-2 s**-1|Atmosphere emission mass flux of Volcanic sulfur dioxide
0.20.3|wmo|2|constituentType=60029,is_chemical=1|e_AROO2||219222|kg m**-2 s**-1|Atmosphere emission mass flux of Aromatic peroxy radical
0.20.3|wmo|2|constituentType=10010,is_chemical=1|e_C2H2||219223|kg m**-2 s**-1|Atmosphere emission mass flux of Ethyne
0.20.3|wmo|2|constituentType=10007,is_chemical=1|e_CH3CN||219224|kg m**-2 s**-1|Atmosphere emission mass flux of Acetonitrile
0.20.3|wmo|2|constituentType=10055,is_chemical=1|e_CH3O2NO2||219225|kg m**-2 s**-1|Atmosphere emission mass flux of Methyl peroxy nitrate
0.20.3|wmo|2|constituentType=10006,is_chemical=1|e_HCN||219226|kg m**-2 s**-1|Atmosphere emission mass flux of Hydrogen cyanide
0.20.3|wmo|2|constituentType=60058,is_chemical=1|e_HPALD1||219227|kg m**-2 s**-1|Atmosphere emission mass flux of Hydroperoxy aldehydes type 1
0.20.3|wmo|2|constituentType=60059,is_chemical=1|e_HPALD2||219228|kg m**-2 s**-1|Atmosphere emission mass flux of Hydroperoxy aldehydes type 2
0.20.3|wmo|2|constituentType=60056,is_chemical=1|e_ISOPBO2||219229|kg m**-2 s**-1|Atmosphere emission mass flux of Isoprene peroxy type B
0.20.3|wmo|2|constituentType=60057,is_chemical=1|e_ISOPDO2||219230|kg m**-2 s**-1|Atmosphere emission mass flux of Isoprene peroxy type D
0.20.3|wmo|3|constituentType=2,is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=10|e_WLCH4||228104|kg m**-2 s**-1|Atmosphere emission mass flux of Methane from Wetlands
0.20.3|table|||aemflx|||kg m-2 s-1|Atmosphere emission mass flux
0.20.4|table|||anpmflx|||kg m-2 s-1|Atmosphere net production mass flux
0.20.5|table|||anpemflx|||kg m-2 s-1|Atmosphere net production and emission mass flux
0.20.6|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=1,typeOfDistributionFunction=8|ACCDRYDEPO_DUSTA||503431|kg m-2|Accumulated dry deposition (surface) of dust for mode 1
0.20.6|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=2,typeOfDistributionFunction=8|ACCDRYDEPO_DUSTB||503432|kg m-2|Accumulated dry deposition (surface) of dust for mode 2
0.20.6|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=3,typeOfDistributionFunction=8|ACCDRYDEPO_DUSTC||503433|kg m-2|Accumulated dry deposition (surface) of dust for mode 3
0.20.6|98|3|localTablesVersion=1,aerosolType=65534,is_aerosol=1|aerddpnif||215191|kg m**-2 s**-1|Dry deposition of fine-mode nitrate aerosol
0.20.6|98|3|localTablesVersion=1,aerosolType=65533,is_aerosol=1|aerddpnic||215192|kg m**-2 s**-1|Dry deposition of coarse-mode nitrate aerosol
0.20.6|98|4|localTablesVersion=1,constituentType=65524,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_O3S||222024|kg m**-2|Time-integrated dry deposition mass flux of Ozone (stratospheric)
0.20.6|98|4|localTablesVersion=1,constituentType=65525,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_NO3_A||222051|kg m**-2|Time-integrated dry deposition mass flux of Nitrate
0.20.6|98|4|localTablesVersion=1,constituentType=65529,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_TOL||222099|kg m**-2|Time-integrated dry deposition mass flux of Toluene and less reactive aromatics
0.20.6|98|4|localTablesVersion=1,constituentType=65530,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_XYL||222100|kg m**-2|Time-integrated dry deposition mass flux of Xylene and more reactive aromatics
0.20.6|wmo|2|aerosolType=62003,is_aerosol=1|aerddpam||215206|kg m**-2 s**-1|Dry deposition of ammonium aerosol
0.20.6|wmo|3|constituentType=0,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_O3||222001|kg m**-2|Time-integrated dry deposition mass flux of Ozone
0.20.6|wmo|3|constituentType=19,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_H2O2||222003|kg m**-2|Time-integrated dry deposition mass flux of Hydrogen peroxide
0.20.6|wmo|3|constituentType=4,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_CO||222005|kg m**-2|Time-integrated dry deposition mass flux of Carbon monoxide
0.20.6|wmo|3|constituentType=17,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_HNO3||222006|kg m**-2|Time-integrated dry deposition mass flux of Nitric acid
0.20.6|wmo|3|constituentType=10002,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_CH3OOH||222007|kg m**-2|Time-integrated dry deposition mass flux of Methyl peroxide
0.20.6|wmo|3|constituentType=7,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_HCHO||222008|kg m**-2|Time-integrated dry deposition mass flux of Formaldehyde
0.20.6|wmo|3|constituentType=60018,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_ALD2||222012|kg m**-2|Time-integrated dry deposition mass flux of Aldehydes
0.20.6|wmo|3|constituentType=10013,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_PAN||222013|kg m**-2|Time-integrated dry deposition mass flux of Peroxyacetyl nitrate
0.20.6|wmo|3|constituentType=60019,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_ROOH||222014|kg m**-2|Time-integrated dry deposition mass flux of Peroxides
0.20.6|wmo|3|constituentType=60020,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_ONIT||222015|kg m**-2|Time-integrated dry deposition mass flux of Organic nitrates
0.20.6|wmo|3|constituentType=10017,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_C5H8||222016|kg m**-2|Time-integrated dry deposition mass flux of Isoprene
0.20.6|wmo|3|constituentType=8,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_SO2||222017|kg m**-2|Time-integrated dry deposition mass flux of Sulphur dioxide
0.20.6|wmo|3|constituentType=9,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_NH3||222019|kg m**-2|Time-integrated dry deposition mass flux of Ammonia
0.20.6|wmo|3|constituentType=22,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_SO4||222020|kg m**-2|Time-integrated dry deposition mass flux of Sulfate
0.20.6|wmo|3|constituentType=10,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_NH4||222021|kg m**-2|Time-integrated dry deposition mass flux of Ammonium
0.20.6|wmo|3|constituentType=10025,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_CH3COCHO||222023|kg m**-2|Time-integrated dry deposition mass flux of Methyl glyoxal
0.20.6|wmo|3|constituentType=11,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_NO||222027|kg m**-2|Time-integrated dry deposition mass flux of Nitrogen monoxide
0.20.6|wmo|3|constituentType=14,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_HO2||222028|kg m**-2|Time-integrated dry deposition mass flux of Hydroperoxy radical
0.20.6|wmo|3|constituentType=10001,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_CH3O2||222029|kg m**-2|Time-integrated dry deposition mass flux of Methylperoxy radical
0.20.6|wmo|3|constituentType=5,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_NO2||222031|kg m**-2|Time-integrated dry deposition mass flux of Nitrogen dioxide
0.20.6|wmo|3|constituentType=13,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_NO3||222032|kg m**-2|Time-integrated dry deposition mass flux of Nitrate radical
0.20.6|wmo|3|constituentType=15,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_N2O5||222033|kg m**-2|Time-integrated dry deposition mass flux of Dinitrogen pentoxide
0.20.6|wmo|3|constituentType=18,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_HO2NO2||222034|kg m**-2|Time-integrated dry deposition mass flux of Pernitric acid
0.20.6|wmo|3|constituentType=10004,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_CH3OH||222042|kg m**-2|Time-integrated dry deposition mass flux of Methanol
0.20.6|wmo|3|constituentType=10005,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_HCOOH||222043|kg m**-2|Time-integrated dry deposition mass flux of Formic acid
0.20.6|wmo|3|constituentType=10027,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_MCOOH||222044|kg m**-2|Time-integrated dry deposition mass flux of Methacrylic acid
0.20.6|wmo|3|constituentType=10008,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_C2H6||222045|kg m**-2|Time-integrated dry deposition mass flux of Ethane
0.20.6|wmo|3|constituentType=10011,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_C2H5OH||222046|kg m**-2|Time-integrated dry deposition mass flux of Ethanol
0.20.6|wmo|3|constituentType=10028,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_ISPD||222050|kg m**-2|Time-integrated dry deposition mass flux of Methacrolein
0.20.6|wmo|3|constituentType=10029,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_CH3COCH3||222052|kg m**-2|Time-integrated dry deposition mass flux of Acetone
0.20.6|wmo|3|constituentType=16,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_HONO||222086|kg m**-2|Time-integrated dry deposition mass flux of Nitrous acid
0.20.6|wmo|3|constituentType=10033,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_GLYALD||222101|kg m**-2|Time-integrated dry deposition mass flux of Glycolaldehyde
0.20.6|wmo|3|constituentType=10038,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_GLY||222107|kg m**-2|Time-integrated dry deposition mass flux of Glyoxal
0.20.6|wmo|3|constituentType=10041,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_HYAC||222118|kg m**-2|Time-integrated dry deposition mass flux of Hydroxyacetone
0.20.6|wmo|3|constituentType=60032,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_ISOPOOH||222161|kg m**-2|Time-integrated dry deposition mass flux of all hydroxy-peroxides products of the reaction of hydroxy-isoprene adducts with O2
0.20.6|wmo|3|constituentType=10007,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_CH3CN||222224|kg m**-2|Time-integrated dry deposition mass flux of Acetonitrile
0.20.6|wmo|3|constituentType=10006,typeOfStatisticalProcessing=1,is_chemical=1|acc_dry_depm_HCN||222226|kg m**-2|Time-integrated dry deposition mass flux of Hydrogen cyanide
0.20.6|wmo|||drydep_mflx||406000|kg m**-2 s**-1|Dry deposition mass flux
0.20.7|98|4|localTablesVersion=1,constituentType=65525,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_NO3_A||223051|kg m**-2|Time-integrated wet deposition mass flux of Nitrate
0.20.7|98|4|localTablesVersion=1,constituentType=65526,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_SOG1||223186|kg m**-2|Time-integrated wet deposition mass flux of Condensable gas type 1
0.20.7|98|4|localTablesVersion=1,constituentType=65527,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_SOG2A||223187|kg m**-2|Time-integrated wet deposition mass flux of Condensable gas type 2a
0.20.7|98|4|localTablesVersion=1,constituentType=65528,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_SOG2B||223188|kg m**-2|Time-integrated wet deposition mass flux of Condensable gas type 2b
0.20.7|wmo|3|constituentType=0,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_O3||223001|kg m**-2|Time-integrated wet deposition mass flux of Ozone
0.20.7|wmo|3|constituentType=19,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_H2O2||223003|kg m**-2|Time-integrated wet deposition mass flux of Hydrogen peroxide
0.20.7|wmo|3|constituentType=17,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_HNO3||223006|kg m**-2|Time-integrated wet deposition mass flux of Nitric acid
0.20.7|wmo|3|constituentType=10002,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_CH3OOH||223007|kg m**-2|Time-integrated wet deposition mass flux of Methyl peroxide
0.20.7|wmo|3|constituentType=7,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_HCHO||223008|kg m**-2|Time-integrated wet deposition mass flux of Formaldehyde
0.20.7|wmo|3|constituentType=60018,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_ALD2||223012|kg m**-2|Time-integrated wet deposition mass flux of Aldehydes
0.20.7|wmo|3|constituentType=10013,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_PAN||223013|kg m**-2|Time-integrated wet deposition mass flux of Peroxyacetyl nitrate
0.20.7|wmo|3|constituentType=60019,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_ROOH||223014|kg m**-2|Time-integrated wet deposition mass flux of Peroxides
0.20.7|wmo|3|constituentType=60020,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_ONIT||223015|kg m**-2|Time-integrated wet deposition mass flux of Organic nitrates
0.20.7|wmo|3|constituentType=10017,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_C5H8||223016|kg m**-2|Time-integrated wet deposition mass flux of Isoprene
0.20.7|wmo|3|constituentType=8,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_SO2||223017|kg m**-2|Time-integrated wet deposition mass flux of Sulphur dioxide
0.20.7|wmo|3|constituentType=9,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_NH3||223019|kg m**-2|Time-integrated wet deposition mass flux of Ammonia
0.20.7|wmo|3|constituentType=22,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_SO4||223020|kg m**-2|Time-integrated wet deposition mass flux of Sulfate
0.20.7|wmo|3|constituentType=10,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_NH4||223021|kg m**-2|Time-integrated wet deposition mass flux of Ammonium
0.20.7|wmo|3|constituentType=10024,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_MSA||223022|kg m**-2|Time-integrated wet deposition mass flux of Methane sulfonic acid
0.20.7|wmo|3|constituentType=10025,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_CH3COCHO||223023|kg m**-2|Time-integrated wet deposition mass flux of Methyl glyoxal
0.20.7|wmo|3|constituentType=4,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_CO||223025|kg m**-2|Time-integrated wet deposition mass flux of Carbon monoxide
0.20.7|wmo|3|constituentType=30296,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_Pb||223026|kg m**-2|Time-integrated wet deposition mass flux of Lead
0.20.7|wmo|3|constituentType=11,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_NO||223027|kg m**-2|Time-integrated wet deposition mass flux of Nitrogen monoxide
0.20.7|wmo|3|constituentType=14,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_HO2||223028|kg m**-2|Time-integrated wet deposition mass flux of Hydroperoxy radical
0.20.7|wmo|3|constituentType=10001,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_CH3O2||223029|kg m**-2|Time-integrated wet deposition mass flux of Methylperoxy radical
0.20.7|wmo|3|constituentType=5,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_NO2||223031|kg m**-2|Time-integrated wet deposition mass flux of Nitrogen dioxide
0.20.7|wmo|3|constituentType=13,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_NO3||223032|kg m**-2|Time-integrated wet deposition mass flux of Nitrate radical
0.20.7|wmo|3|constituentType=15,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_N2O5||223033|kg m**-2|Time-integrated wet deposition mass flux of Dinitrogen pentoxide
0.20.7|wmo|3|constituentType=18,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_HO2NO2||223034|kg m**-2|Time-integrated wet deposition mass flux of Pernitric acid
0.20.7|wmo|3|constituentType=10004,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_CH3OH||223042|kg m**-2|Time-integrated wet deposition mass flux of Methanol
0.20.7|wmo|3|constituentType=10005,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_HCOOH||223043|kg m**-2|Time-integrated wet deposition mass flux of Formic acid
0.20.7|wmo|3|constituentType=10027,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_MCOOH||223044|kg m**-2|Time-integrated wet deposition mass flux of Methacrylic acid
0.20.7|wmo|3|constituentType=10008,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_C2H6||223045|kg m**-2|Time-integrated wet deposition mass flux of Ethane
0.20.7|wmo|3|constituentType=10011,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_C2H5OH||223046|kg m**-2|Time-integrated wet deposition mass flux of Ethanol
0.20.7|wmo|3|constituentType=10028,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_ISPD||223050|kg m**-2|Time-integrated wet deposition mass flux of Methacrolein
0.20.7|wmo|3|constituentType=10029,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_CH3COCH3||223052|kg m**-2|Time-integrated wet deposition mass flux of Acetone
0.20.7|wmo|3|constituentType=30,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_CLONO2||223064|kg m**-2|Time-integrated wet deposition mass flux of Chlorine nitrate
0.20.7|wmo|3|constituentType=29,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_HOCL||223065|kg m**-2|Time-integrated wet deposition mass flux of Hypochlorous acid
0.20.7|wmo|3|constituentType=35,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_HBR||223068|kg m**-2|Time-integrated wet deposition mass flux of Hydrogen bromide
0.20.7|wmo|3|constituentType=36,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_HOBR||223070|kg m**-2|Time-integrated wet deposition mass flux of Hypobromous acid
0.20.7|wmo|3|constituentType=16,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_HONO||223086|kg m**-2|Time-integrated wet deposition mass flux of Nitrous acid
0.20.7|wmo|3|constituentType=10022,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_TOL||223099|kg m**-2|Time-integrated wet deposition mass flux of Toluene and less reactive aromatics
0.20.7|wmo|3|constituentType=10023,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_XYL||223100|kg m**-2|Time-integrated wet deposition mass flux of Xylene and more reactive aromatics
0.20.7|wmo|3|constituentType=10033,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_GLYALD||223101|kg m**-2|Time-integrated wet deposition mass flux of Glycolaldehyde
0.20.7|wmo|3|constituentType=10038,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_GLY||223107|kg m**-2|Time-integrated wet deposition mass flux of Glyoxal
0.20.7|wmo|3|constituentType=10041,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_HYAC||223118|kg m**-2|Time-integrated wet deposition mass flux of Hydroxyacetone
0.20.7|wmo|3|constituentType=60032,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_ISOPOOH||223161|kg m**-2|Time-integrated wet deposition mass flux of all hydroxy-peroxides products of the reaction of hydroxy-isoprene adducts with O2
0.20.7|wmo|3|constituentType=37,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_BRONO2||223194|kg m**-2|Time-integrated wet deposition mass flux of Bromine nitrate
0.20.7|wmo|3|constituentType=20001,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_HCL||223200|kg m**-2|Time-integrated wet deposition mass flux of Hydrogen chloride
0.20.7|wmo|3|constituentType=10007,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_CH3CN||223224|kg m**-2|Time-integrated wet deposition mass flux of Acetonitrile
0.20.7|wmo|3|constituentType=10006,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_HCN||223226|kg m**-2|Time-integrated wet deposition mass flux of Hydrogen cyanide
0.20.7|wmo|3|constituentType=10058,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_HPALD1||223227|kg m**-2|Time-integrated wet deposition mass flux of Hydroperoxy aldehydes type 1
0.20.7|wmo|3|constituentType=10059,typeOfStatisticalProcessing=1,is_chemical=1|acc_wet_depm_HPALD2||223228|kg m**-2|Time-integrated wet deposition mass flux of Hydroperoxy aldehydes type 2
0.20.7|wmo|||wetdep_mflx||405000|kg m**-2 s**-1|Wet deposition mass flux
0.20.8|table|||aremflx|||kg m-2 s-1|Atmosphere re-emission mass flux
0.20.9|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=1,typeOfDistributionFunction=8|ACCWETDEPO_GSP_DUSTA||503434|kg m-2|Accumulated wet deposition by grid scale precipitation of dust for mode 1
0.20.9|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=2,typeOfDistributionFunction=8|ACCWETDEPO_GSP_DUSTB||503435|kg m-2|Accumulated wet deposition by grid scale precipitation of dust for mode 2
0.20.9|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=3,typeOfDistributionFunction=8|ACCWETDEPO_GSP_DUSTC||503436|kg m-2|Accumulated wet deposition by grid scale precipitation of dust for mode 3
0.20.9|98|3|localTablesVersion=1,aerosolType=65534,is_aerosol=1|aerwdlnif||215195|kg m**-2 s**-1|Wet deposition of fine-mode nitrate aerosol by large-scale precipitation
0.20.9|98|3|localTablesVersion=1,aerosolType=65533,is_aerosol=1|aerwdlnic||215196|kg m**-2 s**-1|Wet deposition of coarse-mode nitrate aerosol by large-scale precipitation
0.20.9|wmo|2|aerosolType=62003,is_aerosol=1|aerwdlam||215208|kg m**-2 s**-1|Wet deposition of ammonium aerosol by large-scale precipitation
0.20.9|wmo|2|aerosolType=62032,is_aerosol=1|aerwdlsoab||215215|kg m**-2 s**-1|Wet deposition of biogenic secondary organic aerosol by large-scale precipitation
0.20.9|wmo|2|aerosolType=62033,is_aerosol=1|aerwdlsoaa||215222|kg m**-2 s**-1|Wet deposition of anthropogenic secondary organic aerosol by large-scale precipitation
0.20.9|wmo|||wetdep_mflx_lsp||410000|kg m**-2 s**-1|Wet deposition mass flux by large-scale precipitation
0.20.10|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=1,typeOfDistributionFunction=8|ACCWETDEPO_CON_DUSTA||503437|kg m-2|Accumulated wet deposition by convective precipitation of dust for mode 1
0.20.10|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=2,typeOfDistributionFunction=8|ACCWETDEPO_CON_DUSTB||503438|kg m-2|Accumulated wet deposition by convective precipitation of dust for mode 2
0.20.10|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=3,typeOfDistributionFunction=8|ACCWETDEPO_CON_DUSTC||503439|kg m-2|Accumulated wet deposition by convective precipitation of dust for mode 3
0.20.10|98|3|localTablesVersion=1,aerosolType=65534,is_aerosol=1|aerwdcnif||215197|kg m**-2 s**-1|Wet deposition of fine-mode nitrate aerosol by convective precipitation
0.20.10|98|3|localTablesVersion=1,aerosolType=65533,is_aerosol=1|aerwdcnic||215198|kg m**-2 s**-1|Wet deposition of coarse-mode nitrate aerosol by convective precipitation
0.20.10|wmo|2|aerosolType=62003,is_aerosol=1|aerwdcam||215209|kg m**-2 s**-1|Wet deposition of ammonium aerosol by convective precipitation
0.20.10|wmo|2|aerosolType=62032,is_aerosol=1|aerwdcsoab||215216|kg m**-2 s**-1|Wet deposition of biogenic secondary organic aerosol by convective precipitation
0.20.10|wmo|2|aerosolType=62033,is_aerosol=1|aerwdcsoaa||215223|kg m**-2 s**-1|Wet deposition of anthropogenic secondary organic aerosol by convective precipitation
0.20.10|wmo|||wetdep_mflx_cp||411000|kg m**-2 s**-1|Wet deposition mass flux by convective precipitation
0.20.11|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=1,typeOfDistributionFunction=8|ACCSEDIM_DUSTA||503443|kg m-2|Accumulated sedimentation of dust for mode 1
0.20.11|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=2,typeOfDistributionFunction=8|ACCSEDIM_DUSTB||503444|kg m-2|Accumulated sedimentation of dust for mode 2
0.20.11|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=3,typeOfDistributionFunction=8|ACCSEDIM_DUSTC||503445|kg m-2|Accumulated sedimentation of dust for mode 3
0.20.11|98|3|localTablesVersion=1,aerosolType=65534,is_aerosol=1|aersdmnif||215193|kg m**-2 s**-1|Sedimentation of fine-mode nitrate aerosol
0.20.11|98|3|localTablesVersion=1,aerosolType=65533,is_aerosol=1|aersdmnic||215194|kg m**-2 s**-1|Sedimentation of coarse-mode nitrate aerosol
0.20.11|wmo|2|aerosolType=62003,is_aerosol=1|aersdmam||215207|kg m**-2 s**-1|Sedimentation of ammonium aerosol
0.20.11|wmo|2|aerosolType=62032,is_aerosol=1|aersdmsoab||215214|kg m**-2 s**-1|Sedimentation of biogenic secondary organic aerosol
0.20.11|wmo|2|aerosolType=62033,is_aerosol=1|aersdmsoaa||215221|kg m**-2 s**-1|Sedimentation of anthropogenic secondary organic aerosol
0.20.11|wmo|||sed_mflx||407000|kg m**-2 s**-1|Sedimentation mass flux
0.20.12|wmo|2|aerosolType=62032,is_aerosol=1|aerddpsoab||215213|kg m**-2 s**-1|Dry deposition of biogenic secondary organic aerosol
0.20.12|wmo|2|aerosolType=62033,is_aerosol=1|aerddpsoaa||215220|kg m**-2 s**-1|Dry deposition of anthropogenic secondary organic aerosol
0.20.12|table|||ddmflx|||kg m-2 s-1|Dry deposition mass flux
0.20.13|table|||tranhh|||kg kg-1 s-1|Transfer from hydrophobic to hydrophilic
0.20.14|table|||trsds|||kg kg-1 s-1|Transfer from SO2 (sulphur dioxide) to SO4 (sulphate)
0.20.15|98|3|localTablesVersion=1,constituentType=65532,is_chemical=1|dv_VOCA||221231|m s**-1|Dry deposition velocity of Anthropogenic volatile organic compounds
0.20.15|98|3|localTablesVersion=1,constituentType=65531,is_chemical=1|dv_VOCBB||221232|m s**-1|Dry deposition velocity of Biomass burning volatile organic compounds
0.20.15|wmo|3|constituentType=8,is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=7|dv_VSO2||221221|m s**-1|Dry deposition velocity of Volcanic sulfur dioxide
0.20.15|wmo|2|constituentType=60029,is_chemical=1|dv_AROO2||221222|m s**-1|Dry deposition velocity of Aromatic peroxy radical
0.20.15|wmo|2|constituentType=10010,is_chemical=1|dv_C2H2||221223|m s**-1|Dry deposition velocity of Ethyne
0.20.15|wmo|2|constituentType=10007,is_chemical=1|dv_CH3CN||221224|m s**-1|Dry deposition velocity of Acetonitrile
0.20.15|wmo|2|constituentType=10055,is_chemical=1|dv_CH3O2NO2||221225|m s**-1|Dry deposition velocity of Methyl peroxy nitrate
0.20.15|wmo|2|constituentType=10006,is_chemical=1|dv_HCN||221226|m s**-1|Dry deposition velocity of Hydrogen cyanide
0.20.15|wmo|2|constituentType=60058,is_chemical=1|dv_HPALD1||221227|m s**-1|Dry deposition velocity of Hydroperoxy aldehydes type 1
0.20.15|wmo|2|constituentType=60059,is_chemical=1|dv_HPALD2||221228|m s**-1|Dry deposition velocity of Hydroperoxy aldehydes type 2
0.20.15|wmo|2|constituentType=60056,is_chemical=1|dv_ISOPBO2||221229|m s**-1|Dry deposition velocity of Isoprene peroxy type B
0.20.15|wmo|2|constituentType=60057,is_chemical=1|dv_ISOPDO2||221230|m s**-1|Dry deposition velocity of Isoprene peroxy type D
0.20.15|wmo|||drydep_vel||404000|m s**-1|Dry deposition velocity
0.20.16|table|||mssrdrya|||kg/kg|Mass mixing ratio with respect to dry air
0.20.17|table|||mssrweta|||kg/kg|Mass mixing ratio with respect to wet air
0.20.18|table||||||pH|Potential of hydrogen (pH)
0.20.50|table|||aia|||mol|Amount in atmosphere
0.20.51|table|||conair|||mol m-3|Concentration in air
0.20.52|wmo|||vol_mixrat||408000|mol mol**-1|Volume mixing ratio
0.20.53|table|||cgprc|||mol m-3 s-1|Chemical gross production rate of concentration
0.20.54|table|||cgdrc|||mol m-3 s-1|Chemical gross destruction rate of concentration
0.20.55|table|||sflux|||mol m-2 s-1|Surface flux
0.20.56|table|||coaia|||mol/s|Changes of amount in atmosphere
0.20.57|table|||tyaba|||mol|Total yearly average burden of the atmosphere
0.20.58|table|||tyaal|||mol/s|Total yearly averaged atmospheric loss
0.20.59|78|1|constituentType=62101|BETU||503360|m-3|Birch (betula) pollen concentration
0.20.59|78|1|constituentType=62100|ALNU||503375|m-3|Alder (alnus) pollen concentration
0.20.59|78|1|constituentType=62300|POAC||503390|m-3|Grasses (poaceae) pollen concentration
0.20.59|78|1|constituentType=62200|AMBR||503405|m-3|ragweed  (ambrosia) pollen concentration
0.20.59|wmo|||aer_ndens||450000|m**-3|Aerosol number density
0.20.60|78|3|constituentType=62025,modeNumber=1,typeOfDistributionFunction=7|ASHA0||503238|kg-1|Modal prognostic specific number concentration of volcanic ash particles (fine mode)
0.20.60|78|3|constituentType=62025,modeNumber=2,typeOfDistributionFunction=7|ASHB0||503239|kg-1|Modal prognostic specific number concentration of volcanic ash particles (medium mode)
0.20.60|78|3|constituentType=62025,modeNumber=3,typeOfDistributionFunction=7|ASHC0||503240|kg-1|Modal prognostic specific number concentration of volcanic ash particles (coarse mode)
0.20.60|78|3|constituentType=62001,modeNumber=1,typeOfDistributionFunction=7|DUSTA0||503244|kg-1|Modal prognostic specific number concentration  of mineral dust particles (fine mode)
0.20.60|78|3|constituentType=62001,modeNumber=2,typeOfDistributionFunction=7|DUSTB0||503245|kg-1|Modal prognostic specific number concentration  of mineral dust particles (medium mode)
0.20.60|78|3|constituentType=62001,modeNumber=3,typeOfDistributionFunction=7|DUSTC0||503246|kg-1|Modal prognostic specific number concentration  of mineral dust particles (coarsemode)
0.20.60|78|3|constituentType=62008,modeNumber=1,typeOfDistributionFunction=7|SEASA0||503250|kg-1|Modal prognostic specific number concentration of sea salt particles (fine mode)
0.20.60|78|3|constituentType=62008,modeNumber=2,typeOfDistributionFunction=7|SEASB0||503251|kg-1|Modal prognostic specific number concentration of sea salt particles (medium mode)
0.20.60|78|3|constituentType=62008,modeNumber=3,typeOfDistributionFunction=7|SEASC0||503252|kg-1|Modal prognostic specific number concentration of sea salt particles (coarse mode)
0.20.60|78|1|constituentType=62101|BETUsnc||503551|kg-1|Birch (betula) pollen specific number concentration
0.20.60|78|1|constituentType=62100|ALNUsnc||503552|kg-1|Alder (alnus) pollen specific number concentration
0.20.60|78|1|constituentType=62300|POACsnc||503553|kg-1|Grasses (poaceae) pollen specific number concentration
0.20.60|78|1|constituentType=62200|AMBRsnc||503554|kg-1|Ragweed (ambrosia) pollen specific number concentration
0.20.60|table|||asncon|||kg-1|Aerosol specific number concentration
0.20.61|78|7|typeOfSecondFixedSurface=100,valueOfSecondFixedSurface=101325,typeOfFirstFixedSurface=100,valueOfFirstFixedSurface=46500,constituentType=62025|ASH_MAX_TOTAL_MC_SFC_200||503263|kg m-3|Diagnostic maximum total mass concentration of volcanic ash in layer SFC-FL200
0.20.61|78|7|typeOfSecondFixedSurface=100,valueOfSecondFixedSurface=46500,typeOfFirstFixedSurface=100,valueOfFirstFixedSurface=24000,constituentType=62025|ASH_MAX_TOTAL_MC_200_350||503273|kg m-3|Diagnostic maximum total mass concentration of volcanic ash in layer FL200-FL350
0.20.61|78|7|typeOfSecondFixedSurface=100,valueOfSecondFixedSurface=101325,typeOfFirstFixedSurface=100,valueOfFirstFixedSurface=70000,constituentType=62025|ASH_MAX_TOTAL_MC_SFC_100||503274|kg m-3|Diagnostic maximum total mass concentration of volcanic ash in layer SFC-FL100
0.20.61|78|7|typeOfSecondFixedSurface=100,valueOfSecondFixedSurface=24000,typeOfFirstFixedSurface=100,valueOfFirstFixedSurface=9100,constituentType=62025|ASH_MAX_TOTAL_MC_350_550||503275|kg m-3|Diagnostic maximum total mass concentration of volcanic ash in layer FL350-FL550
0.20.61|78|7|typeOfSecondFixedSurface=100,valueOfSecondFixedSurface=70000,typeOfFirstFixedSurface=100,valueOfFirstFixedSurface=38500,constituentType=62025|ASH_MAX_TOTAL_MC_100_245||503276|kg m-3|Diagnostic maximum total mass concentration of volcanic ash in layer FL100-FL245
0.20.61|78|7|typeOfSecondFixedSurface=100,valueOfSecondFixedSurface=38500,typeOfFirstFixedSurface=100,valueOfFirstFixedSurface=20000,constituentType=62025|ASH_MAX_TOTAL_MC_245_390||503277|kg m-3|Diagnostic maximum total mass concentration of volcanic ash in layer FL245-FL390
0.20.61|78|7|typeOfSecondFixedSurface=100,valueOfSecondFixedSurface=20000,typeOfFirstFixedSurface=100,valueOfFirstFixedSurface=10000,constituentType=62025|ASH_MAX_TOTAL_MC_390_530||503278|kg m-3|Diagnostic maximum total mass concentration of volcanic ash in layer FL390-FL530
0.20.61|78|1|constituentType=62025|ASH_MAX_TOTAL_MC_LAYER||503279|kg m-3|Diagnostic maximum total mass concentration of volcanic ash in a layer
0.20.61|table|||mxmassd|||kg m-3|Maximum of mass density in layer
0.20.62|78|1|constituentType=62025|ASH_HML_MAX||503266|m|Diagnostic height of model layer with maximal total mass concentration of volcanic ash
0.20.62|table|||hgtmd|||m|Height of maximum mass density
0.20.63|table|||cavemdl|||kg m-3|Column-averaged mass density in layer
0.20.64|table|||molrdrya|||mol/mol|Mole fraction with respect to dry air
0.20.65|table|||molrweta|||mol/mol|Mole fraction with respect to wet air
0.20.66|table|||cincldsp|||kg m-2 s-1|Column-integrated in-cloud scavenging rate by precipitation
0.20.67|table|||cblcldsp|||kg m-2 s-1|Column-integrated below-cloud scavenging rate by precipitation
0.20.68|table|||cirelrep|||kg m-2 s-1|Column-integrated release rate from evaporating precipitation
0.20.69|table|||cincslsp|||kg m-2 s-1|Column-integrated in-cloud scavenging rate by large-scale precipitation
0.20.70|table|||cbecslsp|||kg m-2 s-1|Column-integrated below-cloud scavenging rate by large-scale precipitation
0.20.71|table|||crerelsp|||kg m-2 s-1|Column-integrated release rate from evaporating large-scale precipitation
0.20.72|table|||cincsrcp|||kg m-2 s-1|Column-integrated in-cloud scavenging rate by convective precipitation
0.20.73|table|||cblcsrcp|||kg m-2 s-1|Column-integrated below-cloud scavenging rate by convective precipitation
0.20.74|table|||cirerecp|||kg m-2 s-1|Column-integrated release rate from evaporating convective precipitation
0.20.75|table|||wfireflx|||kg m-2 s-1|Wildfire flux
0.20.76|table||||||kg kg-1 s-1|Emission rate
0.20.77|98|3|localTablesVersion=1,is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=192|emi_mflx_veg||412000|kg m**-2 s**-1|Emission mass flux from vegetation
0.20.77|98|3|localTablesVersion=1,is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=193|emi_mflx_biomburn||417000|kg m**-2 s**-1|Emission mass flux from biomass burning
0.20.77|98|3|localTablesVersion=1,is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=194|emi_mflx_settl||432000|kg m**-2 s**-1|Emission mass flux from settlements
0.20.77|wmo|||emi_mflx||403000|kg m**-2 s**-1|Emission mass flux
0.20.77|wmo|2|is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=6|emi_mflx_natsrc||413000|kg m**-2 s**-1|Emission mass flux from natural sources
0.20.77|wmo|2|is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=4|emi_mflx_antsrc||414000|kg m**-2 s**-1|Emission mass flux from anthropogenic sources
0.20.77|wmo|2|is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=12|emi_mflx_elevantsrc||415000|kg m**-2 s**-1|Emission mass flux from elevated anthropogenic sources
0.20.77|wmo|2|is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=13|emi_mflx_sfcantsrc||416000|kg m**-2 s**-1|Emission mass flux from surface anthropogenic sources
0.20.77|wmo|2|is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=1|emi_mflx_aviation||418000|kg m**-2 s**-1|Emission from aviation
0.20.77|wmo|2|is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=14|emi_mflx_agriliv||419000|kg m**-2 s**-1|Emission mass flux from agriculture livestock
0.20.77|wmo|2|is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=15|emi_mflx_agrisol||420000|kg m**-2 s**-1|Emission mass flux from agriculture soils
0.20.77|wmo|2|is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=16|emi_mflx_agriwasburn||421000|kg m**-2 s**-1|Emission mass flux from agricultural waste burning
0.20.77|wmo|2|is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=18|emi_mflx_rescomb||422000|kg m**-2 s**-1|Emission mass flux from residential, commercial and other combustion
0.20.77|wmo|2|is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=19|emi_mflx_powgen||423000|kg m**-2 s**-1|Emission mass flux from power generation
0.20.77|wmo|2|is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=21|emi_mflx_fug||424000|kg m**-2 s**-1|Emission mass flux from fugitives
0.20.77|wmo|2|is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=22|emi_mflx_indproc||425000|kg m**-2 s**-1|Emission mass flux from industrial process
0.20.77|wmo|2|is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=23|emi_mflx_solv||426000|kg m**-2 s**-1|Emission mass flux from solvents
0.20.77|wmo|2|is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=24|emi_mflx_shp||427000|kg m**-2 s**-1|Emission mass flux from ships
0.20.77|wmo|2|is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=25|emi_mflx_wastes||428000|kg m**-2 s**-1|Emission mass flux from wastes (solid and water)
0.20.77|wmo|2|is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=27|emi_mflx_offrdtrans||429000|kg m**-2 s**-1|Emission mass flux from off-road transportation
0.20.77|wmo|2|is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=26|emi_mflx_rdtrans||430000|kg m**-2 s**-1|Emission mass flux from road transportation
0.20.77|wmo|2|is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=20|emi_mflx_suppowstn||431000|kg m**-2 s**-1|Emission mass flux from super power stations
0.20.77|wmo|2|is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=7|emi_mflx_vol||433000|kg m**-2 s**-1|Emission mass flux from volcanoes
0.20.77|wmo|2|is_chemical_srcsink=1,sourceSinkChemicalPhysicalProcess=10|emi_mflx_wetl||434000|kg m**-2 s**-1|Emission mass flux from wetlands
0.20.78|table||||||kg m-1 s-1|Column integrated eastward mass flux
0.20.79|table||||||kg m-1 s-1|Column integrated northward mass flux
0.20.80|table||||||kg m-2 s-1|Column integrated divergence of mass flux
0.20.81|table||||||kg m-2 s-1|Column integrated net source
0.20.100|table|||saden|||/m|Surface area density (aerosol)
0.20.101|table|||atmtk|||m|Vertical visual range
0.20.102|78|1|constituentType=62006|AER_SO4||500223|Numeric|Total sulfate aerosol
0.20.102|78|2|typeOfStatisticalProcessing=0,constituentType=62006|AER_SO412||500224|Numeric|Total sulfate aerosol (12M)
0.20.102|78|1|constituentType=62001|AER_DUST||500225|Numeric|Total soil dust aerosol (climatology)
0.20.102|78|2|typeOfStatisticalProcessing=0,constituentType=62001|AER_DUST12||500226|Numeric|Total soil dust aerosol (climatology,12M)
0.20.102|78|1|constituentType=62010|AER_ORG||500227|Numeric|Organic aerosol
0.20.102|78|2|typeOfStatisticalProcessing=0,constituentType=62010|AER_ORG12||500228|Numeric|Organic aerosol (12M)
0.20.102|78|1|constituentType=62009|AER_BC||500229|Numeric|Black carbon aerosol
0.20.102|78|2|typeOfStatisticalProcessing=0,constituentType=62009|AER_BC12||500230|Numeric|Black carbon aerosol (12M)
0.20.102|78|1|constituentType=62008|AER_SS||500231|Numeric|Sea salt aerosol
0.20.102|78|2|typeOfStatisticalProcessing=0,constituentType=62008|AER_SS12||500232|Numeric|Sea salt aerosol (12M)
0.20.102|78|1|aerosolType=62025|AOD_ASH||503267|Numeric|Diagnostic volcanic ash optical depth
0.20.102|78|1|aerosolType=62001|AOD_DUST||503268|Numeric|Diagnostic mineral dust optical depth
0.20.102|78|1|aerosolType=62008|AOD_SEAS||503269|Numeric|Diagnostic sea salt optical depth
0.20.102|78|||AEROSOL_OPTICAL_DEPTH||503280|Numeric|Aerosol optical depth
0.20.102|98|7|localTablesVersion=1,typeOfSizeInterval=255,aerosolType=65534,valueOfFirstWavelength=5.5e-7,typeOfWavelengthInterval=11,is_aerosol_optical=1|aerodnif||215203|dimensionless|Fine-mode nitrate aerosol optical depth at 550 nm
0.20.102|98|7|localTablesVersion=1,typeOfSizeInterval=255,aerosolType=65533,valueOfFirstWavelength=5.5e-7,typeOfWavelengthInterval=11,is_aerosol_optical=1|aerodnic||215204|dimensionless|Coarse-mode nitrate aerosol optical depth at 550 nm
0.20.102|wmo|6|typeOfSizeInterval=255,aerosolType=62004,valueOfFirstWavelength=5.5e-7,typeOfWavelengthInterval=11,is_aerosol_optical=1|niaod550||210250|dimensionless|Nitrate aerosol optical depth at 550 nm
0.20.102|wmo|6|typeOfSizeInterval=255,aerosolType=62003,valueOfFirstWavelength=5.5e-7,typeOfWavelengthInterval=11,is_aerosol_optical=1|amaod550||210251|dimensionless|Ammonium aerosol optical depth at 550 nm
0.20.102|wmo|7|aerosolType=62012,valueOfFirstWavelength=5.5e-7,valueOfSecondWavelength=0,typeOfWavelengthInterval=11,is_aerosol_optical=1|soaod550||215226|dimensionless|Secondary organic aerosol optical depth at 550 nm
0.20.102|table|||aotk|||Numeric|Aerosol optical thickness
0.20.103|table|||ssalbk|||Numeric|Single scattering albedo
0.20.104|table|||asysfk|||Numeric|Asymmetry factor
0.20.105|table|||aecoef|||/m|Aerosol extinction coefficient
0.20.106|table|||aacoef|||/m|Aerosol absorption coefficient
0.20.107|78|1|aerosolType=62001|SAT_BSC_DUST||503458|m-1 sr-1|Attenuated backscatter from satellite for dust (for given wave length)
0.20.107|78|1|aerosolType=62025|SAT_BSC_ASH||503461|m-1 sr-1|Attenuated backscatter from satellite for volcanic ash (for given wave length)
0.20.107|table|||albsat|||m-1 sr-1|Aerosol lidar backscatter from satellite
0.20.108|78|1|aerosolType=62001|CEIL_BSC_DUST||503459|m-1 sr-1|Attenuated backscatter from ground (ceilometer) for dust (for given wave length)
0.20.108|78|1|aerosolType=62025|CEIL_BSC_ASH||503462|m-1 sr-1|Attenuated backscatter from ground (ceilometer) for volcanic ash (for given wave length)
0.20.108|table|||albgrd|||m-1 sr-1|Aerosol lidar backscatter from the ground
0.20.109|table|||alesat|||/m|Aerosol lidar extinction from satellite
0.20.110|table|||alegrd|||/m|Aerosol lidar extinction from the ground
0.20.111|table|||angstexp|||Numeric|Angstrom exponent
0.20.192|78|1|constituentType=62101|BETUreso||503363|m-2|Number of birch (betula) pollen in the reservoir (previous timestep)
0.20.192|78|1|constituentType=62100|ALNUreso||503377|m-2|Number of alder (alnus) pollen in the reservoir (previous timestep)
0.20.192|78|1|constituentType=62300|POACreso||503392|m-2|Number of grasses (poaceae) pollen in the reservoir (previous timestep)
0.20.192|78|1|constituentType=62200|AMBRreso||503407|m-2|Number of ragweed  (ambrosia) pollen in the reservoir (previous timestep)
0.20.192|98|3|localTablesVersion=1,aerosolType=65534,is_aerosol=1|aersrcnif||215189|kg m**-2 s**-1|Source/gain of fine-mode nitrate aerosol
0.20.192|98|3|localTablesVersion=1,aerosolType=65533,is_aerosol=1|aersrcnic||215190|kg m**-2 s**-1|Source/gain of coarse-mode nitrate aerosol
0.20.192|98|3|localTablesVersion=1,aerosolType=62003,is_aerosol=1|aersrcam||215205|kg m**-2 s**-1|Source/gain of ammonium aerosol
0.20.192|98|3|localTablesVersion=1,aerosolType=62032,is_aerosol=1|aersrcsoab||215212|kg m**-2 s**-1|Source/gain of biogenic secondary organic aerosol
0.20.192|98|3|localTablesVersion=1,aerosolType=62033,is_aerosol=1|aersrcsoaa||215219|kg m**-2 s**-1|Source/gain of anthropogenic secondary organic aerosol
0.20.192|98|1|localTablesVersion=1|aer_src_mflx||453000|kg m**-2 s**-1|Aerosol source/gain mass flux
0.20.193|78|1|constituentType=62101|BETUresn||503364|m-2|Number of birch (betula) pollen released into the reservoir (new)
0.20.193|78|2|typeOfStatisticalProcessing=11,constituentType=62101|BETUress||503365|m-2|Sum of released birch (betula) pollen into the reservoir (daily sum)
0.20.193|78|1|constituentType=62100|ALNUresn||503378|m-2|Number of alder (alnus) pollen released into the reservoir (new)
0.20.193|78|2|typeOfStatisticalProcessing=11,constituentType=62100|ALNUress||503379|m-2|Sum of released alder (alnus) pollen into the reservoir (daily sum)
0.20.193|78|1|constituentType=62300|POACresn||503393|m-2|Number of grasses (poaceae) pollen released into the reservoir (new)
0.20.193|78|2|typeOfStatisticalProcessing=11,constituentType=62300|POACress||503394|m-2|Sum of released grasses (poaceae) pollen into the reservoir (daily sum)
0.20.193|78|1|constituentType=62200|AMBRresn||503408|m-2|Number of ragweed  (ambrosia) pollen released into the reservoir (new)
0.20.193|78|2|typeOfStatisticalProcessing=11,constituentType=62200|AMBRress||503409|m-2|Sum of released ragweed  (ambrosia) pollen into the reservoir (daily sum)
0.20.193|98|3|localTablesVersion=1,aerosolType=65534,is_aerosol=1|aerngtnif||215199|kg m**-2 s**-1|Negative fixer of fine-mode nitrate aerosol
0.20.193|98|3|localTablesVersion=1,aerosolType=65533,is_aerosol=1|aerngtnic||215200|kg m**-2 s**-1|Negative fixer of coarse-mode nitrate aerosol
0.20.193|98|3|localTablesVersion=1,aerosolType=62003,is_aerosol=1|aerngtam||215210|kg m**-2 s**-1|Negative fixer of ammonium aerosol
0.20.193|98|3|localTablesVersion=1,aerosolType=62032,is_aerosol=1|aerngtsoab||215217|kg m**-2 s**-1|Negative fixer of biogenic secondary organic aerosol
0.20.193|98|3|localTablesVersion=1,aerosolType=62033,is_aerosol=1|aerngtsoaa||215224|kg m**-2 s**-1|Negative fixer of anthropogenic secondary organic aerosol
0.20.193|98|1|localTablesVersion=1|aer_negfix_mflx||451000|kg m**-2 s**-1|Aerosol negative fixer mass flux
0.20.194|78|1|constituentType=62101|BETUsdes||503366|0-1|State of the birch (betula) season (eq.zero before and after season, the higher, the more plants are flowering)
0.20.194|78|1|constituentType=62100|ALNUsdes||503380|0-1|State of the alder (alnus) season (eq.zero before and after season, the higher, the more plants are flowering)
0.20.194|78|1|constituentType=62300|POACsdes||503395|0-1|State of the grasses (poaceae) season (eq.zero before and after season, the higher, the more plants are flowering)
0.20.194|78|1|constituentType=62200|AMBRsdes||503410|0-1|State of the ragweed  (ambrosia) season (eq.zero before and after season, the higher, the more plants are flowering)
0.20.194|98|1|localTablesVersion=1|aer_sink_mflx||452000|kg m**-2 s**-1|Aerosol sink/loss mass flux
0.20.195|78|2|typeOfGeneratingProcess=9,constituentType=62101|BETUhcem||503367|0-1|Height correction for emission (decreasing emission with height) for birch (betula)
0.20.195|78|2|typeOfGeneratingProcess=9,constituentType=62100|ALNUhcem||503381|0-1|Height correction for emission (decreasing emission with height) for alder (alnus)
0.20.195|78|2|typeOfGeneratingProcess=9,constituentType=62300|POAChcem||503396|0-1|Height correction for emission (decreasing emission with height) for grasses (poaceae)
0.20.195|78|2|typeOfGeneratingProcess=9,constituentType=62200|AMBRhcem||503411|0-1|Height correction for emission (decreasing emission with height) for ragweed  (ambrosia)
0.20.195|98|1|localTablesVersion=1|vm_tc_vol_mixrat||409000|mol mol**-1|Volume-mean total column mixing ratio
0.20.196|78|1|constituentType=62101|BETUctsum||503369|deg C|Cumulated weighted 2m temperature sum of daily values for birch (betula) pollen
0.20.196|78|1|constituentType=62100|ALNUctsum||503383|deg C|Cumulated weighted 2m temperature sum of daily values for alder (alnus) pollen
0.20.196|78|1|constituentType=62300|POACctsum||503398|deg C|Cumulated weighted 2m temperature sum of daily values for grasses (poaceae) pollen
0.20.196|78|1|constituentType=62200|AMBRctsum||503413|deg C|Cumulated weighted 2m temperature sum of daily values for ragweed  (ambrosia) pollen
0.20.197|78|2|typeOfGeneratingProcess=9,constituentType=62101|BETUtthrs||503370|deg C|Cumulated 2m temperature sum threshold for the start of birch (betula) pollen season (climatological)
0.20.197|78|2|typeOfGeneratingProcess=9,constituentType=62100|ALNUtthrs||503384|deg C|Cumulated 2m temperature sum threshold for the start of  alder (alnus) pollen season (climatological)
0.20.197|78|2|typeOfGeneratingProcess=9,constituentType=62300|POACtthrs||503399|deg C|Cumulated 2m temperature sum threshold for the start of  grasses (poaceae) pollen season (climatological)
0.20.197|78|2|typeOfGeneratingProcess=9,constituentType=62200|AMBRtthrs||503414|deg C|Cumulated 2m temperature sum threshold for the start of  ragweed  (ambrosia) pollen season (climatological)
0.20.198|78|2|typeOfGeneratingProcess=9,constituentType=62101|BETUtthre||503371|deg C|Cumulated 2m temperature sum threshold for the end of birch (betula) pollen season (climatological)
0.20.198|78|2|typeOfGeneratingProcess=9,constituentType=62100|ALNUtthre||503385|deg C|Cumulated 2m temperature sum threshold for the end of  alder (alnus) pollen season (climatological)
0.20.198|78|2|typeOfGeneratingProcess=9,constituentType=62300|POACtthre||503400|deg C|Cumulated 2m temperature sum threshold for the end of  grasses (poaceae) pollen season (climatological)
0.20.198|78|2|typeOfGeneratingProcess=9,constituentType=62200|AMBRtthre||503415|deg C|Cumulated 2m temperature sum threshold for the end of  ragweed  (ambrosia) pollen season (climatological)
0.20.199|78|1|constituentType=62100|ALNUsaisn||503386|d|Number of days since the start of alder (alnus) pollen season (if present day is in the season: zero outside season)
0.20.199|78|1|constituentType=62300|POACsaisn||503401|d|Number of days since the start of grasses (poaceae) pollen season (if present day is in the season: zero outside season)
0.20.199|78|1|constituentType=62200|AMBRsaisn||503416|d|Number of days since the start of ragweed  (ambrosia) pollen season (if present day is in the season: zero outside season)
0.20.199|78|1|constituentType=62101|BETUsaisn||503420|d|Number of days since the start of birch (betula) pollen season (if present day is in the season: zero outside season)
0.20.200|78|1|constituentType=62101|BETUsaisa||503372|d|Number of days since the start of birch (betula) pollen season (if present day is outside the season: length of current season)
0.20.200|78|1|constituentType=62100|ALNUsaisa||503387|d|Number of days since the start of alder (alnus) pollen season (if present day is outside the season: length of current season)
0.20.200|78|1|constituentType=62300|POACsaisa||503402|d|Number of days since the start of grasses (poaceae) pollen season (if present day is outside the season: length of current season)
0.20.200|78|1|constituentType=62200|AMBRsaisa||503417|d|Number of days since the start of ragweed  (ambrosia) pollen season (if present day is outside the season: length of current season)
0.20.201|78|1|constituentType=62101|BETUsaisl||503373|d|Length of birch (betula) pollen season
0.20.201|78|1|constituentType=62100|ALNUsaisl||503388|d|Length of alder (alnus) pollen season
0.20.201|78|1|constituentType=62300|POACsaisl||503403|d|Length of grasses (poaceae) pollen season
0.20.201|78|1|constituentType=62200|AMBRsaisl||503418|d|Length of ragweed  (ambrosia) pollen season
0.20.202|78|1|constituentType=62101|BETUfe||503374|m-2s-1|Pollen number emission flux for birch (betula)
0.20.202|78|1|constituentType=62100|ALNUfe||503389|m-2s-1|Pollen number emission flux for alder (alnus)
0.20.202|78|1|constituentType=62300|POACfe||503404|m-2s-1|Pollen number emission flux for grasses (poaceae)
0.20.202|78|1|constituentType=62200|AMBRfe||503419|m-2s-1|Pollen number emission flux for ragweed  (ambrosia)
0.20.203|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=1,typeOfDistributionFunction=8|ACCWETDEPO_RAIN_DUSTA||503440|kg m-2|Accumulated wet deposition of dust if rain reaches the surface for mode 1
0.20.203|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=2,typeOfDistributionFunction=8|ACCWETDEPO_RAIN_DUSTB||503441|kg m-2|Accumulated wet deposition of dust if rain reaches the surface for mode 2
0.20.203|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=3,typeOfDistributionFunction=8|ACCWETDEPO_RAIN_DUSTC||503442|kg m-2|Accumulated wet deposition of dust if rain reaches the surface for mode 3
0.20.204|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=1,typeOfDistributionFunction=8|ACCDRYDEPO_DUSTA0||503446|m-2|Accumulated dry deposition of dust number concentration for mode 1
0.20.204|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=2,typeOfDistributionFunction=8|ACCDRYDEPO_DUSTB0||503447|m-2|Accumulated dry deposition of dust number concentration for mode 2
0.20.204|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=3,typeOfDistributionFunction=8|ACCDRYDEPO_DUSTC0||503448|m-2|Accumulated dry deposition of dust number concentration for mode 3
0.20.205|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=1,typeOfDistributionFunction=8|ACCWETDEPO_GSP_DUSTA0||503449|m-2|Accumulated wet deposition by grid scale precipitation of dust number concentration for mode 1
0.20.205|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=2,typeOfDistributionFunction=8|ACCWETDEPO_GSP_DUSTB0||503450|m-2|Accumulated wet deposition by grid scale precipitation of dust number concentration for mode 2
0.20.205|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=3,typeOfDistributionFunction=8|ACCWETDEPO_GSP_DUSTC0||503451|m-2|Accumulated wet deposition by grid scale precipitation of dust number concentration for mode 3
0.20.206|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=3,typeOfDistributionFunction=8|ACCWETDEPO_CON_DUSTC0||503464|m-2|Accumulated wet deposition by convective precipitation of dust number concentration for mode 3
0.20.206|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=2,typeOfDistributionFunction=8|ACCWETDEPO_CON_DUSTB0||503465|m-2|Accumulated wet deposition by convective precipitation of dust number concentration for mode 2
0.20.206|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=1,typeOfDistributionFunction=8|ACCWETDEPO_CON_DUSTA0||503466|m-2|Accumulated wet deposition by convective precipitation of dust number concentration for mode 1
0.20.207|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=1,typeOfDistributionFunction=8|ACCWETDEPO_RAIN_DUSTA0||503452|m-2|Accumulated wet deposition of dust number concentration  if rain reaches the surface for mode 1
0.20.207|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=2,typeOfDistributionFunction=8|ACCWETDEPO_RAIN_DUSTB0||503453|m-2|Accumulated wet deposition of dust number concentration  if rain reaches the surface for mode 2
0.20.207|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=3,typeOfDistributionFunction=8|ACCWETDEPO_RAIN_DUSTC0||503454|m-2|Accumulated wet deposition of dust number concentration  if rain reaches the surface for mode 3
0.20.208|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=1,typeOfDistributionFunction=8|ACCSEDIM_DUSTA0||503455|m-2|Accumulated sedimentation of dust number concentration for mode 1
0.20.208|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=2,typeOfDistributionFunction=8|ACCSEDIM_DUSTB0||503456|m-2|Accumulated sedimentation of dust number concentration for mode 2
0.20.208|78|4|typeOfStatisticalProcessing=1,constituentType=62001,modeNumber=3,typeOfDistributionFunction=8|ACCSEDIM_DUSTC0||503457|m-2|Accumulated sedimentation of dust number concentration for mode 3
0.20.209|78|1|aerosolType=62001|BSC_DUST||503460|m-1 sr-1|Mineral dust backscatter (not attenuated, for given wave length)
0.20.209|78|1|aerosolType=62025|BSC_ASH||503463|m-1 sr-1|Volcanic ash backscatter (not attenuated, for given wave length)
0.21.0|table||||||J m-2|Column integrated potential + internal energy
0.21.1|table||||||J m-2|Column integrated kinetic energy
0.21.2|table||||||J m-2|Column integrated total energy
0.21.3|table||||||J m-2|Column integrated enthalpy
0.21.4|table||||||J m-2|Column integrated water enthalpy
0.21.5|table||||||W m-1|Column integrated eastward enthalpy flux
0.21.6|table||||||W m-1|Column integrated northward enthalpy flux
0.21.7|table||||||W m-1|Column integrated eastward potential energy flux
0.21.8|table||||||W m-1|Column integrated northward potential energy flux
0.21.9|table||||||W m-1|Column integrated eastward kinetic energy flux
0.21.10|table||||||W m-1|Column integrated northward kinetic energy flux
0.21.11|table||||||W m-1|Column integrated eastward total energy flux
0.21.12|table||||||W m-1|Column integrated northward total energy flux
0.21.13|table||||||W m-2|Divergence of column integrated enthalpy flux
0.21.14|table||||||W m-2|Divergence of column integrated potential energy flux
0.21.15|table||||||W m-2|Divergence of column integrated water potential energy flux
0.21.16|table||||||W m-2|Divergence of column integrated kinetic energy flux
0.21.17|table||||||W m-2|Divergence of column integrated total energy flux
0.21.18|table||||||W m-2|Divergence of column integrated water enthalpy flux
0.190.0|wmo|||var190m0||260167|CCITTIA5|Arbitrary text string
0.191.0|78|||TSEC||502864|s|Seconds prior to initial reference time (defined in Section 1)
0.191.0|wmo|||tsec||260168|s|Seconds prior to initial reference time (defined in Section 1)
0.191.1|78|||RLAT||500236|deg N|geographical latitude
0.191.1|78|1|numberOfGridInReference=1|CLAT||502309|deg N|center latitude
0.191.1|78|1|numberOfGridInReference=3|ELAT||502311|deg N|edge midpoint latitude
0.191.1|78|1|numberOfGridInReference=2|VLAT||502313|deg N|vertex latitude
0.191.1|wmo|||lat||250001|Degree N|Latitude
0.191.1|wmo|2|gridDefinitionTemplateNumber=101,numberOfGridInReference=1|tlat||250003|Degree N|Latitude on T grid
0.191.1|wmo|2|gridDefinitionTemplateNumber=101,numberOfGridInReference=2|ulat||250005|Degree N|Latitude on U grid
0.191.1|wmo|2|gridDefinitionTemplateNumber=101,numberOfGridInReference=3|vlat||250007|Degree N|Latitude on V grid
0.191.1|wmo|2|gridDefinitionTemplateNumber=101,numberOfGridInReference=4|wlat||250009|Degree N|Latitude on W grid
0.191.1|wmo|2|gridDefinitionTemplateNumber=101,numberOfGridInReference=5|flat||250011|Degree N|Latitude on F grid
0.191.2|78|||RLON||500237|deg E|geographical longitude
0.191.2|78|1|numberOfGridInReference=1|CLON||502310|deg E|center longitude
0.191.2|78|1|numberOfGridInReference=3|ELON||502312|deg E|edge midpoint longitude
0.191.2|78|1|numberOfGridInReference=2|VLON||502314|deg E|vertex longitude
0.191.2|wmo|||lon||250002|Degree E|Longitude
0.191.2|wmo|2|gridDefinitionTemplateNumber=101,numberOfGridInReference=1|tlon||250004|Degree E|Longitude on T grid
0.191.2|wmo|2|gridDefinitionTemplateNumber=101,numberOfGridInReference=2|ulon||250006|Degree E|Longitude on U grid
0.191.2|wmo|2|gridDefinitionTemplateNumber=101,numberOfGridInReference=3|vlon||250008|Degree E|Longitude on V grid
0.191.2|wmo|2|gridDefinitionTemplateNumber=101,numberOfGridInReference=4|wlon||250010|Degree E|Longitude on W grid
0.191.2|wmo|2|gridDefinitionTemplateNumber=101,numberOfGridInReference=5|flon||250012|Degree E|Longitude on F grid
0.191.3|wmo|||dslr||240017|Integer|Days since last observation
0.191.192|7|||nlat||260421|deg|Latitude (-90 to +90)
0.191.192|78|||DTTDIV||500176|Numeric|Solution of 2-d Helmholtz equations - needed for restart
0.191.193|7|||elon||260422|deg|East Longitude (0 - 360)
0.191.193|78|||AW||503074|Numeric|Area weights for regular lon-lat grid
0.191.194|7|||tsec||260168|s|Seconds prior to initial reference time (defined in Section 1)
0.191.194|78|||BOAGAE_WE||503150|m|Gauss Boaga Coordinates West to East,East Sector
0.191.195|7|||mlyno||260424|~|Model Layer number (From bottom up)
0.191.195|78|||BOAGAE_SN||503151|m|Gauss Boaga Coordinates South to North,East Sector
0.191.196|7|||nlatn||260425|deg|Latitude (nearest neighbor) (-90 to +90)
0.191.196|78|||BOAGAW_WE||503152|m|Gauss Boaga Coordinates West to East, West Sector
0.191.197|7|||elonn||260426|deg|East Longitude (nearest neighbor) (0 - 360)
0.191.197|78|||BOAGAW_SN||503153|m|Gauss Boaga Coordinates South to North, West Sector
0.191.198|78|||SWISS_SN||503208|m|Swiss coordinate (south-north)
0.191.199|78|||SWISS_WE||503209|m|Swiss coordinate (west-east)
0.191.200|78|||SWISS_LV95_SN||503549|m|Swiss coordinate LV 95 (south-north)
0.191.201|78|||SWISS_LV95_WE||503550|m|Swiss coordinate LV 95 (west-east)
0.192.1|78|||PT1M||500473|K|perceived temperature
0.192.1|7|||covzm|||m^2/s^2|Covariance between zonal and meridonial components of the wind
0.192.2|78|||CLO||500479|Numeric|value of isolation of clothes
0.192.2|7|||covtz|||K*m/s|Covariance between zonal component of the wind and temperature
0.192.3|78|||SUL_PROB||500478|Numeric|probability to perceive sultriness
0.192.3|7|||covtm|||K*m/s|Covariance between meridonial component of the wind and temperature
0.192.4|78|||T_MRT||503351|K|mean radiation temperature of an environment assumed black body related to standing human
0.192.4|7|||covtw|||K*m/s|Covariance between temperature and vertical component of the wind
0.192.5|7|||covzz|||m^2/s^2|Covariance between zonal and zonal components of the wind
0.192.6|7|||covmm|||m^2/s^2|Covariance between meridonial and meridonial components of the wind
0.192.7|7|||covqz|||kg/kg*m/s|Covariance between specific humidity and zonal components of the wind
0.192.8|7|||covqm|||kg/kg*m/s|Covariance between specific humidity and meridonial components of the wind
0.192.9|7|||covtvv|||K*Pa/s|Covariance between temperature and vertical components of the wind
0.192.10|7|||covqvv|||kg/kg*Pa/s|Covariance between specific humidity and vertical components of the wind
0.192.11|7|||covpsps|||Pa*Pa|Covariance between surface pressure and surface pressure
0.192.12|7|||covqq|||kg/kg*kg/kg|Covariance between specific humidity and specific humidity
0.192.13|7|||covvvvv|||Pa^2/s^2|Covariance between vertical and vertical components of the wind
0.192.14|7|||covtt|||K*K|Covariance between temperature and temperature
0.193.0|78|||ADVORG||500293|s-2|geostrophische Vorticityadvektion
0.193.1|78|||ADVOR||500294|m3 kg-1 s-1|Geostrophic thickness advection
0.193.2|78|||ADRTG||500295|m3 kg-1 s-1|Schichtdickenadvektion
0.193.3|78|||WDIV||500296|s-1|Winddivergenz
0.193.4|78|||QVN||500297|m2 kg-1 s-1|Q-Vektor senkrecht zu den Isothermen
0.193.5|78|||UP||500299|m s-1|Wind X-Komponente auf isentropen Flaechen
0.193.6|78|||VP||500300|m s-1|Wind Y-Komponente auf isentropen Flaechen
0.193.7|78|||VORG||500551|s-1|geostrophische Vorticity
0.193.8|78|||FORCOMEGA||500552|m kg-1 s-1|Forcing rechte Seite Omegagleichung
0.193.9|78|||QVX||500553|m2 kg-1 s-1|Q-Vektor X-Komponente (geostrophisch)
0.193.10|78|||QVY||500554|m2 kg-1 s-1|Q-Vektor Y-Komponente (geostrophisch)
0.193.11|78|||DIVGEO||500555|m kg-1 s-1|Divergenz Q (geostrophisch)
0.193.12|78|||QVNGEO||500556|m2 kg-1 s-1|Q-Vektor senkrecht zu d. Isothermen (geostrophisch)
0.193.13|78|||QVSGEO||500557|m2 kg-1 s-1|Q-Vektor parallel zu d. Isothermen (geostrophisch)
0.193.14|78|||DIVQNGEO||500558|m kg-1 s-1|Divergenz Qn geostrophisch
0.193.15|78|||DIVQSGEO||500559|m kg-1 s-1|Divergenz Qs geostrophisch
0.193.16|78|||FRONTO||500560|K2 m-2 s-1|Frontogenesefunktion
0.193.17|78|||DIVQ||500562|m kg-1 s-1|Divergenz
0.193.18|78|||QVS||500563|m2 kg-1 s-1|Q-Vektor parallel zu den Isothermen
0.193.19|78|||DIVQN||500564|m kg-1 s-1|Divergenz Qn
0.193.20|78|||DIVQS||500565|m kg-1 s-1|Divergenz Qs
0.193.21|78|||FRONTOF||500566|Km kg-1 s-1|Frontogenesis function
0.193.22|78|||CATIX||500567|s-1|Clear Air Turbulence Index
0.193.23|78|||PVP||500550|K m2 kg-1 s-1|Potentielle Vorticity (auf Druckflaechen, nicht isentrop)
0.193.24|78|2|typeOfSecondFixedSurface=101,typeOfFirstFixedSurface=2|CCL_NN||500291|m|Hoehe der Konvektionsuntergrenze ueber nn
0.193.25|78|1|typeOfFirstFixedSurface=107|IPV||500298|K m2 kg-1 s-1|Isentrope potentielle Vorticity
0.193.26|78|||RELV_G||503222|s-1|Relative geostrophic vorticity
0.193.27|78|||RELV_ADV_G||503223|s-2|Relative geostrophic vorticity advection
0.193.28|78|||WDIV_3D||503226|s-1|Wind divergence (3D)
0.193.29|78|||WDEF_H||503158|s-1|Deformation of horizontal wind field
0.194.2|78|1|typeOfGeneratingProcess=7|ANA_ERR_U||500196|m s-1|Analysis error (standard deviation), u-comp. of wind
0.194.3|78|1|typeOfGeneratingProcess=7|ANA_ERR_V||500197|m s-1|Analysis error (standard deviation), v-comp. of wind
0.194.5|78|1|typeOfGeneratingProcess=7|ANA_ERR_FI||500195|gpm|Analysis error (standard deviation), geopotential (gpm)
0.195.1|78|2|typeOfStatisticalProcessing=2,typeOfGeneratingProcess=5|W_SKRR_01||500437|kg m2|Probability of 1h total precipitation >= 10mm
0.195.3|78|2|typeOfStatisticalProcessing=2,typeOfGeneratingProcess=5|U_SKRRH_01||500438|kg m2|Probability of 1h total precipitation >= 25mm
0.195.14|78|2|typeOfStatisticalProcessing=2,typeOfGeneratingProcess=5|W_SKRR_06||500439|kg m2|Probability of 6h total precipitation >= 20mm
0.195.17|78|2|typeOfStatisticalProcessing=2,typeOfGeneratingProcess=5|U_SKRRH_06||500440|kg m2|Probability of 6h total precipitation >= 35mm
0.195.26|78|2|typeOfStatisticalProcessing=2,typeOfGeneratingProcess=5|W_DRR_12||500441|kg m2|Probability of 12h total precipitation >= 25mm
0.195.29|78|2|typeOfStatisticalProcessing=2,typeOfGeneratingProcess=5|U_DRRER_12||500442|kg m2|Probability of 12h total precipitation >= 40mm
0.195.32|78|2|typeOfStatisticalProcessing=2,typeOfGeneratingProcess=5|E_DR_12||500443|kg m2|Probability of 12h total precipitation >= 70mm
0.195.69|78|2|typeOfStatisticalProcessing=2,typeOfGeneratingProcess=5|W_SFL_06||500444|kg m2|Probability of 6h accumulated snow >=0.5cm
0.195.70|78|2|typeOfStatisticalProcessing=2,typeOfGeneratingProcess=5|W_SF_06||500445|kg m2|Probability of 6h accumulated snow >= 5cm
0.195.71|78|2|typeOfStatisticalProcessing=2,typeOfGeneratingProcess=5|U_SFSK_06||500446|kg m2|Probability of 6h accumulated snow >= 10cm
0.195.72|78|2|typeOfStatisticalProcessing=2,typeOfGeneratingProcess=5|W_SFL_12||500447|kg m2|Probability of 12h accumulated snow >=0.5cm
0.195.74|78|2|typeOfStatisticalProcessing=2,typeOfGeneratingProcess=5|W_SF_12||500448|kg m2|Probability of 12h accumulated snow >= 10cm
0.195.75|78|2|typeOfStatisticalProcessing=2,typeOfGeneratingProcess=5|U_SFSK_12||500449|kg m2|Probability of 12h accumulated snow >= 15cm
0.195.77|78|2|typeOfStatisticalProcessing=2,typeOfGeneratingProcess=5|E_SF_12||500450|kg m2|Probability of 12h accumulated snow >= 25cm
0.195.132|78|2|typeOfStatisticalProcessing=2,typeOfGeneratingProcess=5|W_WND_01||500451|m s-1|Probability of 1h maximum wind gust speed >= 14m/s
0.195.134|78|2|typeOfStatisticalProcessing=2,typeOfGeneratingProcess=5|W_STM_01||500452|m s-1|Probability of 1h maximum wind gust speed >= 18m/s
0.195.136|78|2|typeOfStatisticalProcessing=2,typeOfGeneratingProcess=5|W_STMSW_01||500453|m s-1|Probability of 1h maximum wind gust speed >= 25m/s
0.195.137|78|2|typeOfStatisticalProcessing=2,typeOfGeneratingProcess=5|U_ORKAR_01||500454|m s-1|Probability of 1h maximum wind gust speed >= 29m/s
0.195.138|78|2|typeOfStatisticalProcessing=2,typeOfGeneratingProcess=5|U_ORK_01||500455|m s-1|Probability of 1h maximum wind gust speed >= 33m/s
0.195.139|78|2|typeOfStatisticalProcessing=2,typeOfGeneratingProcess=5|E_ORK_01||500456|m s-1|Probability of 1h maximum wind gust speed >= 39m/s
0.195.191|78|2|typeOfStatisticalProcessing=2,typeOfGeneratingProcess=5|W_GLEIS_01||500457|Numeric|Probability of black ice during 1h
0.195.197|78|2|typeOfStatisticalProcessing=2,typeOfGeneratingProcess=5|W_GEW_01||500458|Numeric|Probability of thunderstorm during 1h
0.195.198|78|2|typeOfStatisticalProcessing=2,typeOfGeneratingProcess=5|W_GEWSK_01||500459|Numeric|Probability of heavy thunderstorm during 1h
0.195.199|78|2|typeOfStatisticalProcessing=2,typeOfGeneratingProcess=5|U_GEWSW_01||500460|Numeric|Probability of severe thunderstorm during 1h
0.195.212|78|2|typeOfStatisticalProcessing=2,typeOfGeneratingProcess=5|W_SVW_12||500461|Numeric|Probability of snowdrift during 12h
0.195.213|78|2|typeOfStatisticalProcessing=2,typeOfGeneratingProcess=5|U_SVWSK_12||500462|Numeric|Probability of strong snowdrift during 12h
0.195.232|78|2|typeOfStatisticalProcessing=3,typeOfGeneratingProcess=5|W_FR_01||500463|K|Probability of temperature < 0 deg C during 1h
0.195.236|78|2|typeOfStatisticalProcessing=3,typeOfGeneratingProcess=5|W_FRSTR_06||500464|K|Probability of temperature <= -10 deg C during 6h
0.196.1|78|1|typeOfGeneratingProcess=5|TS||500620|Numeric|Prob Gewitter
0.196.2|78|1|typeOfGeneratingProcess=5|TSX||500621|Numeric|Prob Starkes Gewitter
0.196.3|78|1|typeOfGeneratingProcess=5|TSXX||500622|Numeric|Prob Schweres Gewitter
0.196.4|78|1|typeOfGeneratingProcess=5|RA25||500623|Numeric|Prob Dauerregen
0.196.5|78|1|typeOfGeneratingProcess=5|RA40||500624|Numeric|Prob Ergiebiger Dauerregen
0.196.6|78|1|typeOfGeneratingProcess=5|RA70||500625|Numeric|Prob Extrem ergiebiger Dauerregen
0.196.7|78|1|typeOfGeneratingProcess=5|BLSN6||500626|Numeric|Prob Schneeverwehung
0.196.8|78|1|typeOfGeneratingProcess=5|BLSN8||500627|Numeric|Prob Starke Schneeverwehung
0.196.9|78|1|typeOfGeneratingProcess=5|FZ||500628|Numeric|Prob Glaette
0.196.10|78|1|typeOfGeneratingProcess=5|FZRA||500629|Numeric|Prob oertlich Glatteis
0.196.11|78|1|typeOfGeneratingProcess=5|FZRAX||500630|Numeric|Prob Glatteis
0.196.12|78|1|typeOfGeneratingProcess=5|FG||500631|Numeric|Prob Nebel (ueberoertl. Sichtweite < 150 m)
0.196.13|78|1|typeOfGeneratingProcess=5|TAU||500632|Numeric|Prob Tauwetter
0.196.14|78|1|typeOfGeneratingProcess=5|TAUX||500633|Numeric|Prob Starkes Tauwetter
0.197.33|78|||VSOILA||500640|kg m-3|Mass concentration of dust (minimum mode)
0.197.34|78|||VSOILB||500643|kg m-3|Mass concentration of dust (medium mode)
0.197.35|78|||VSOILC||500644|kg m-3|Mass concentration of dust (maximum mode)
0.197.72|78|||VSOILA0||500645|m-3|Number concentration of dust (minimum mode)
0.197.73|78|||VSOILB0||500646|m-3|Number concentration of dust (medium mode)
0.197.74|78|||VSOILC0||500647|m-3|Number concentration of dust (maximum mode)
0.197.251|78|||VSOILS||500648|kg m-3|Mass concentration of dust (sum of all modes)
0.197.252|78|||VSOILS0||500649|m-3|Number concentration of dust (sum of all modes)
0.198.0|78|||THLTHLCOV||503283|K2|Liquid water potential temperature variance
0.198.1|78|||QTQTCOV||503284|kg2 kg-2|Total water specific humidity variance
0.198.2|78|||THLQTCOV||503285|K kg kg-1|Liquid water potential temperature - total water specific humidity covariance
0.199.0|78|||SKYVIEW||503299|Numeric|Sky-view-factor
0.199.1|78|||HORIZON||503300|Numeric|Horizon angle - topography
0.199.2|78|||SLO_ANG||503302|Numeric|Slope angle - topography
0.199.3|78|||SLO_ASP||503301|Numeric|Slope aspect - topography
0.254.1|78|||DUMMY_1||500650||DUMMY_1
0.254.2|78|||DUMMY_2||500651||DUMMY_2
0.254.3|78|||DUMMY_3||500652||DUMMY_3
0.254.4|78|||DUMMY_4||500654||DUMMY_4
0.254.5|78|||DUMMY_5||500655||DUMMY_5
0.254.6|78|||DUMMY_6||500656||DUMMY_6
0.254.7|78|||DUMMY_7||500657||DUMMY_7
0.254.8|78|||DUMMY_8||500658||DUMMY_8
0.254.9|78|||DUMMY_9||500659||DUMMY_9
0.254.10|78|||DUMMY_10||500660||DUMMY_10
0.254.11|78|||DUMMY_11||500661||DUMMY_11
0.254.12|78|||DUMMY_12||500662||DUMMY_12
0.254.13|78|||DUMMY_13||500663||DUMMY_13
0.254.14|78|||DUMMY_14||500664||DUMMY_14
0.254.15|78|||DUMMY_15||500665||DUMMY_15
0.254.16|78|||DUMMY_16||500666||DUMMY_16
0.254.17|78|||DUMMY_17||500667||DUMMY_17
0.254.18|78|||DUMMY_18||500668||DUMMY_18
0.254.19|78|||DUMMY_19||500669||DUMMY_19
0.254.20|78|||DUMMY_20||500670||DUMMY_20
0.254.21|78|||DUMMY_21||500671||DUMMY_21
0.254.22|78|||DUMMY_22||500672||DUMMY_22
0.254.23|78|||DUMMY_23||500673||DUMMY_23
0.254.24|78|||DUMMY_24||500674||DUMMY_24
0.254.25|78|||DUMMY_25||500675||DUMMY_25
0.254.26|78|||DUMMY_26||500676||DUMMY_26
0.254.27|78|||DUMMY_27||500677||DUMMY_27
0.254.28|78|||DUMMY_28||500678||DUMMY_28
0.254.29|78|||DUMMY_29||500679||DUMMY_29
0.254.30|78|||DUMMY_30||500680||DUMMY_30
0.254.31|78|||DUMMY_31||500681||DUMMY_31
0.254.32|78|||DUMMY_32||500682||DUMMY_32
0.254.33|78|||DUMMY_33||500683||DUMMY_33
0.254.34|78|||DUMMY_34||500684||DUMMY_34
0.254.35|78|||DUMMY_35||500685||DUMMY_35
0.254.36|78|||DUMMY_36||500686||DUMMY_36
0.254.37|78|||DUMMY_37||500687||DUMMY_37
0.254.38|78|||DUMMY_38||500688||DUMMY_38
0.254.39|78|||DUMMY_39||500689||DUMMY_39
0.254.40|78|||DUMMY_40||500690||DUMMY_40
0.254.41|78|||DUMMY_41||500691||DUMMY_41
0.254.42|78|||DUMMY_42||500692||DUMMY_42
0.254.43|78|||DUMMY_43||500693||DUMMY_43
0.254.44|78|||DUMMY_44||500694||DUMMY_44
0.254.45|78|||DUMMY_45||500695||DUMMY_45
0.254.46|78|||DUMMY_46||500696||DUMMY_46
0.254.47|78|||DUMMY_47||500697||DUMMY_47
0.254.48|78|||DUMMY_48||500698||DUMMY_48
0.254.49|78|||DUMMY_49||500699||DUMMY_49
0.254.50|78|||DUMMY_50||500700||DUMMY_50
0.254.51|78|||DUMMY_51||500701||DUMMY_51
0.254.52|78|||DUMMY_52||500702||DUMMY_52
0.254.53|78|||DUMMY_53||500703||DUMMY_53
0.254.54|78|||DUMMY_54||500704||DUMMY_54
0.254.55|78|||DUMMY_55||500705||DUMMY_55
0.254.56|78|||DUMMY_56||500706||DUMMY_56
0.254.57|78|||DUMMY_57||500707||DUMMY_57
0.254.58|78|||DUMMY_58||500708||DUMMY_58
0.254.59|78|||DUMMY_59||500709||DUMMY_59
0.254.60|78|||DUMMY_60||500710||DUMMY_60
0.254.61|78|||DUMMY_61||500711||DUMMY_61
0.254.62|78|||DUMMY_62||500712||DUMMY_62
0.254.63|78|||DUMMY_63||500713||DUMMY_63
0.254.64|78|||DUMMY_64||500714||DUMMY_64
0.254.65|78|||DUMMY_65||500715||DUMMY_65
0.254.66|78|||DUMMY_66||500716||DUMMY_66
0.254.67|78|||DUMMY_67||500717||DUMMY_67
0.254.68|78|||DUMMY_68||500718||DUMMY_68
0.254.69|78|||DUMMY_69||500719||DUMMY_69
0.254.70|78|||DUMMY_70||500720||DUMMY_70
0.254.71|78|||DUMMY_71||500721||DUMMY_71
0.254.72|78|||DUMMY_72||500722||DUMMY_72
0.254.73|78|||DUMMY_73||500723||DUMMY_73
0.254.74|78|||DUMMY_74||500724||DUMMY_74
0.254.75|78|||DUMMY_75||500725||DUMMY_75
0.254.76|78|||DUMMY_76||500726||DUMMY_76
0.254.77|78|||DUMMY_77||500727||DUMMY_77
0.254.78|78|||DUMMY_78||500728||DUMMY_78
0.254.79|78|||DUMMY_79||500729||DUMMY_79
0.254.80|78|||DUMMY_80||500730||DUMMY_80
0.254.81|78|||DUMMY_81||500731||DUMMY_81
0.254.82|78|||DUMMY_82||500732||DUMMY_82
0.254.83|78|||DUMMY_83||500733||DUMMY_83
0.254.84|78|||DUMMY_84||500734||DUMMY_84
0.254.85|78|||DUMMY_85||500735||DUMMY_85
0.254.86|78|||DUMMY_86||500736||DUMMY_86
0.254.87|78|||DUMMY_87||500737||DUMMY_87
0.254.88|78|||DUMMY_88||500738||DUMMY_88
0.254.89|78|||DUMMY_89||500739||DUMMY_89
0.254.90|78|||DUMMY_90||500740||DUMMY_90
0.254.91|78|||DUMMY_91||500741||DUMMY_91
0.254.92|78|||DUMMY_92||500742||DUMMY_92
0.254.93|78|||DUMMY_93||500743||DUMMY_93
0.254.94|78|||DUMMY_94||500744||DUMMY_94
0.254.95|78|||DUMMY_95||500745||DUMMY_95
0.254.96|78|||DUMMY_96||500746||DUMMY_96
0.254.97|78|||DUMMY_97||500747||DUMMY_97
0.254.98|78|||DUMMY_98||500748||DUMMY_98
0.254.99|78|||DUMMY_99||500749||DUMMY_99
0.254.100|78|||DUMMY_100||500750||DUMMY_100
0.254.101|78|||DUMMY_101||500751||DUMMY_101
0.254.102|78|||DUMMY_102||500752||DUMMY_102
0.254.103|78|||DUMMY_103||500753||DUMMY_103
0.254.104|78|||DUMMY_104||500754||DUMMY_104
0.254.105|78|||DUMMY_105||500755||DUMMY_105
0.254.106|78|||DUMMY_106||500756||DUMMY_106
0.254.107|78|||DUMMY_107||500757||DUMMY_107
0.254.108|78|||DUMMY_108||500758||DUMMY_108
0.254.109|78|||DUMMY_109||500759||DUMMY_109
0.254.110|78|||DUMMY_110||500760||DUMMY_110
0.254.111|78|||DUMMY_111||500761||DUMMY_111
0.254.112|78|||DUMMY_112||500762||DUMMY_112
0.254.113|78|||DUMMY_113||500763||DUMMY_113
0.254.114|78|||DUMMY_114||500764||DUMMY_114
0.254.115|78|||DUMMY_115||500765||DUMMY_115
0.254.116|78|||DUMMY_116||500766||DUMMY_116
0.254.117|78|||DUMMY_117||500767||DUMMY_117
0.254.118|78|||DUMMY_118||500768||DUMMY_118
0.254.119|78|||DUMMY_119||500769||DUMMY_119
0.254.120|78|||DUMMY_120||500770||DUMMY_120
0.254.121|78|||DUMMY_121||500771||DUMMY_121
0.254.122|78|||DUMMY_122||500772||DUMMY_122
0.254.123|78|||DUMMY_123||500773||DUMMY_123
0.254.124|78|||DUMMY_124||500774||DUMMY_124
0.254.125|78|||DUMMY_125||500775||DUMMY_125
0.254.126|78|||DUMMY_126||500776||DUMMY_126
0.254.127|78|||DUMMY_127||500777||DUMMY_127
0.254.128|78|||DUMMY_128||500778||DUMMY_128
0.254.134|98|1|localTablesVersion=228|vtnowd||228134|m s**-2|V-tendency from non-orographic wave drag
0.254.136|98|1|localTablesVersion=228|utnowd||228136|m s**-2|U-tendency from non-orographic wave drag
0.254.143|78|||DUMMY_143||500793||DUMMY_143
0.254.144|78|||DUMMY_144||500794||DUMMY_144
0.254.145|78|||DUMMY_145||500795||DUMMY_145
0.254.146|78|||DUMMY_146||500796||DUMMY_146
0.254.147|78|||DUMMY_147||500797||DUMMY_147
0.254.148|78|||DUMMY_148||500798||DUMMY_148
0.254.149|78|||DUMMY_149||500799||DUMMY_149
0.254.150|78|||DUMMY_150||500800||DUMMY_150
0.254.151|78|||DUMMY_151||500801||DUMMY_151
0.254.152|78|||DUMMY_152||500802||DUMMY_152
0.254.153|78|||DUMMY_153||500803||DUMMY_153
0.254.154|78|||DUMMY_154||500804||DUMMY_154
0.254.155|78|||DUMMY_155||500805||DUMMY_155
0.254.156|78|||DUMMY_156||500806||DUMMY_156
0.254.157|78|||DUMMY_157||500807||DUMMY_157
0.254.158|78|||DUMMY_158||500808||DUMMY_158
0.254.159|78|||DUMMY_159||500809||DUMMY_159
0.254.160|78|||DUMMY_160||500810||DUMMY_160
0.254.161|78|||DUMMY_161||500811||DUMMY_161
0.254.162|78|||DUMMY_162||500812||DUMMY_162
0.254.163|78|||DUMMY_163||500813||DUMMY_163
0.254.164|78|||DUMMY_164||500814||DUMMY_164
0.254.165|78|||DUMMY_165||500815||DUMMY_165
0.254.166|78|||DUMMY_166||500816||DUMMY_166
0.254.167|78|||DUMMY_167||500817||DUMMY_167
0.254.168|78|||DUMMY_168||500818||DUMMY_168
0.254.169|78|||DUMMY_169||500819||DUMMY_169
0.254.170|78|||DUMMY_170||500820||DUMMY_170
0.254.171|78|||DUMMY_171||500821||DUMMY_171
0.254.172|78|||DUMMY_172||500822||DUMMY_172
0.254.173|78|||DUMMY_173||500823||DUMMY_173
0.254.174|78|||DUMMY_174||500824||DUMMY_174
0.254.175|78|||DUMMY_175||500825||DUMMY_175
0.254.176|78|||DUMMY_176||500826||DUMMY_176
0.254.177|78|||DUMMY_177||500827||DUMMY_177
0.254.178|78|||DUMMY_178||500828||DUMMY_178
0.254.179|78|||DUMMY_179||500829||DUMMY_179
0.254.180|78|||DUMMY_180||500830||DUMMY_180
0.254.181|78|||DUMMY_181||500831||DUMMY_181
0.254.182|78|||DUMMY_182||500832||DUMMY_182
0.254.183|78|||DUMMY_183||500833||DUMMY_183
0.254.184|78|||DUMMY_184||500834||DUMMY_184
0.254.185|78|||DUMMY_185||500835||DUMMY_185
0.254.186|78|||DUMMY_186||500836||DUMMY_186
0.254.187|78|||DUMMY_187||500837||DUMMY_187
0.254.188|78|||DUMMY_188||500838||DUMMY_188
0.254.189|78|||DUMMY_189||500839||DUMMY_189
0.254.190|78|||DUMMY_190||500840||DUMMY_190
0.254.191|78|||DUMMY_191||500841||DUMMY_191
0.254.192|78|||DUMMY_192||500842||DUMMY_192
0.254.193|78|||DUMMY_193||500843||DUMMY_193
0.254.194|78|||DUMMY_194||500844||DUMMY_194
0.254.195|78|||DUMMY_195||500845||DUMMY_195
0.254.196|78|||DUMMY_196||500846||DUMMY_196
0.254.197|78|||DUMMY_197||500847||DUMMY_197
0.254.198|78|||DUMMY_198||500848||DUMMY_198
0.254.199|78|||DUMMY_199||500849||DUMMY_199
0.254.200|78|||DUMMY_200||500850||DUMMY_200
0.254.201|78|||DUMMY_201||500851||DUMMY_201
0.254.202|78|||DUMMY_202||500852||DUMMY_202
0.254.203|78|||DUMMY_203||500853||DUMMY_203
0.254.204|78|||DUMMY_204||500854||DUMMY_204
0.254.205|78|||DUMMY_205||500855||DUMMY_205
0.254.206|78|||DUMMY_206||500856||DUMMY_206
0.254.207|78|||DUMMY_207||500857||DUMMY_207
0.254.208|78|||DUMMY_208||500858||DUMMY_208
0.254.209|78|||DUMMY_209||500859||DUMMY_209
0.254.210|78|||DUMMY_210||500860||DUMMY_210
0.254.211|78|||DUMMY_211||500861||DUMMY_211
0.254.212|78|||DUMMY_212||500862||DUMMY_212
0.254.213|78|||DUMMY_213||500863||DUMMY_213
0.254.214|78|||DUMMY_214||500864||DUMMY_214
0.254.215|78|||DUMMY_215||500865||DUMMY_215
0.254.216|78|||DUMMY_216||500866||DUMMY_216
0.254.217|78|||DUMMY_217||500867||DUMMY_217
0.254.218|78|||DUMMY_218||500868||DUMMY_218
0.254.219|78|||DUMMY_219||500869||DUMMY_219
0.254.220|78|||DUMMY_220||500870||DUMMY_220
0.254.221|78|||DUMMY_221||500871||DUMMY_221
0.254.222|78|||DUMMY_222||500872||DUMMY_222
0.254.223|78|||DUMMY_223||500873||DUMMY_223
0.254.224|78|||DUMMY_224||500874||DUMMY_224
0.254.225|78|||DUMMY_225||500875||DUMMY_225
0.254.226|78|||DUMMY_226||500876||DUMMY_226
0.254.227|78|||DUMMY_227||500877||DUMMY_227
0.254.228|78|||DUMMY_228||500878||DUMMY_228
0.254.229|78|||DUMMY_229||500879||DUMMY_229
0.254.230|78|||DUMMY_230||500880||DUMMY_230
0.254.231|78|||DUMMY_231||500881||DUMMY_231
0.254.232|78|||DUMMY_232||500882||DUMMY_232
0.254.233|78|||DUMMY_233||500883||DUMMY_233
0.254.234|78|||DUMMY_234||500884||DUMMY_234
0.254.235|78|||DUMMY_235||500885||DUMMY_235
0.254.236|78|||DUMMY_236||500886||DUMMY_236
0.254.237|78|||DUMMY_237||500887||DUMMY_237
0.254.238|78|||DUMMY_238||500888||DUMMY_238
0.254.239|78|||DUMMY_239||500889||DUMMY_239
0.254.240|78|||DUMMY_240||500890||DUMMY_240
0.254.241|78|||DUMMY_241||500891||DUMMY_241
0.254.242|78|||DUMMY_242||500892||DUMMY_242
0.254.243|78|||DUMMY_243||500893||DUMMY_243
0.254.244|78|||DUMMY_244||500894||DUMMY_244
0.254.245|78|||DUMMY_245||500895||DUMMY_245
0.254.246|78|||DUMMY_246||500896||DUMMY_246
0.254.247|78|||DUMMY_247||500897||DUMMY_247
0.254.248|78|||DUMMY_248||500898||DUMMY_248
0.254.249|78|||DUMMY_249||500899||DUMMY_249
0.254.250|78|||DUMMY_250||500900||DUMMY_250
0.254.251|78|||DUMMY_251||500901||DUMMY_251
0.254.252|78|||DUMMY_252||500902||DUMMY_252
0.254.253|78|||DUMMY_253||500903||DUMMY_253
0.254.254|78|||DUMMY_254||500904||DUMMY_254
1.0.0|78|||FFLDG||502865|kg m-2|Flash flood guidance (Encoded as an accumulation over a floating subinterval of time between the ref
1.0.0|wmo|||ffldg||260169|kg m**-2|Flash flood guidance (Encoded as an accumulation over a floating subinterval of time between the ref
1.0.1|78|||FFLDRO||502866|kg m-2|Flash flood runoff (Encoded as an accumulation over a floating subinterval of time)
1.0.1|wmo|||ffldro||260170|kg m**-2|Flash flood runoff (Encoded as an accumulation over a floating subinterval of time)
1.0.2|78|||RSSC||502867|table 4.2 R.s.s.c.|Remotely sensed snow cover
1.0.2|wmo|||rssc||260171|(code table 4.215)|Remotely sensed snow cover
1.0.3|78|||ESCT||502868|table 4.2 E.e.s.c.t.|Elevation of snow covered terrain
1.0.3|wmo|||esct||260172|(code table 4.216)|Elevation of snow covered terrain
1.0.4|78|||SWEPON||502869|%|Snow water equivalent percent of normal
1.0.4|wmo|||swepon||260173|%|Snow water equivalent percent of normal
1.0.5|78|||BGRUN||502870|kg m-2|Baseflow-groundwater runoff
1.0.5|wmo|||bgrun||260174|kg m**-2|Baseflow-groundwater runoff
1.0.6|78|||SSRUN||502871|kg m-2|Storm surface runoff
1.0.6|wmo|||ssrun||260175|kg m**-2|Storm surface runoff
1.0.7|wmo|||dis||240013|m**3 s**-1|Discharge from rivers or streams
1.0.7|wmo|4|typeOfFirstFixedSurface=1,indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=0,lengthOfTimeRange=6|dis06||240023|m**3 s**-1|Mean discharge in the last 6 hours
1.0.7|wmo|4|typeOfFirstFixedSurface=1,indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=0,lengthOfTimeRange=24|dis24||240024|m**3 s**-1|Mean discharge in the last 24 hours
1.0.8|wmo|||gwus||240028|kg m**-2|Groundwater upper storage
1.0.9|wmo|||gwls||240029|kg m**-2|Groundwater lower storage
1.0.10|wmo|||chside||240012|m**3 s**-1 m**-1|Side flow into river channel
1.0.11|wmo|||rivsto||240014|m**3|River storage of water
1.0.12|wmo|||fldsto||240015|m**3|Floodplain storage of water
1.0.13|wmo|||woss||240020|kg m**-2|Depth of water on soil surface
1.0.14|wmo|||tpups||240021|kg m**-2|Upstream accumulated precipitation
1.0.15|wmo|||smups||240022|kg m**-2|Upstream accumulated snow melt
1.0.16|wmo|||percr||260365|kg m**-2 s**-1|Percolation rate
1.0.16|wmo|2|typeOfFirstFixedSurface=177,typeOfStatisticalProcessing=1|perc||260430|kg m**-2|Percolation
1.0.192|7|||bgrun||260174|kg m**-2|Baseflow-groundwater runoff
1.0.192|78|||TIDAL||500572|s2 m-2|Tidal tendencies
1.0.193|7|||ssrun||260175|kg m**-2|Storm surface runoff
1.1.0|78|||CPPOP||502872|kg m-2|Conditional percent precipitation amount fractile for an overall period (Encoded as an accumulation)
1.1.0|wmo|||cppop||260176|kg m**-2|Conditional percent precipitation amount fractile for an overall period (Encoded as an accumulation)
1.1.1|78|||PPOSP||502873|%|Percent precipitation in a sub-period of an overall period (Encoded as per cent accumulation over th
1.1.1|wmo|||pposp||260177|%|Percent precipitation in a sub-period of an overall period (Encoded as per cent accumulation over th
1.1.2|78|||POP||502874|%|Probability of 0.01 inch of precipitation (POP)
1.1.2|wmo|||pop||260178|%|Probability of 0.01 inch of precipitation (POP)
1.1.192|7|||cpozp||260429|%|Probability of Freezing Precipitation
1.1.193|7|||cpofp||260035|%|Percent frozen precipitation
1.1.194|7|||ppffg||260431|%|Probability of precipitation exceeding flash flood guidance values
1.1.195|7|||cwr||260432|%|Probability of Wetting Rain, exceeding in 0.10 in a given time period
1.2.0|78|2|typeOfSecondFixedSurface=162,typeOfFirstFixedSurface=1|DEPTH_LK||500491|m|Lake depth
1.2.0|78|2|typeOfSecondFixedSurface=166,typeOfFirstFixedSurface=1|H_ML_LK||500499|m|Mixed-layer depth
1.2.0|wmo|4|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=162,valueOfSecondFixedSurface=0|dl||228007|m|Lake total depth
1.2.0|wmo|2|typeOfFirstFixedSurface=166,typeOfSecondFixedSurface=255|lmld||228009|m|Lake mix-layer depth
1.2.0|table||||||m|Water depth
1.2.1|78|2|typeOfSecondFixedSurface=162,typeOfFirstFixedSurface=1|T_MNW_LK||500496|K|Mean temperature of the water column
1.2.1|78|2|typeOfSecondFixedSurface=166,typeOfFirstFixedSurface=1|T_WML_LK||500497|K|Mixed-layer temperature
1.2.1|78|1|typeOfFirstFixedSurface=162|T_BOT_LK||500498|K|Bottom temperature (temperature at the water-bottom sediment interface)
1.2.1|wmo|2|typeOfFirstFixedSurface=166,typeOfSecondFixedSurface=255|lmlt||228008|K|Lake mix-layer temperature
1.2.1|wmo|2|typeOfFirstFixedSurface=162,typeOfSecondFixedSurface=255|lblt||228010|K|Lake bottom temperature
1.2.1|wmo|4|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=162,valueOfSecondFixedSurface=0|ltlt||228011|K|Lake total layer temperature
1.2.1|table||||||K|Water temperature
1.2.2|78|||FR_LAKE||500490|Proportion|Water Fraction
1.2.2|wmo|||fldfrc||240016|(0 - 1)|Water fraction
1.2.3|78|2|typeOfSecondFixedSurface=164,typeOfFirstFixedSurface=162|DP_BS_LK||500494|m|Depth of thermally active layer of bottom sediment
1.2.3|78|2|typeOfSecondFixedSurface=165,typeOfFirstFixedSurface=162|H_B1_LK||500502|m|Sediment thickness of the upper layer of bottom sediments
1.2.3|table||||||m|Sediment thickness
1.2.4|78|1|typeOfFirstFixedSurface=164|T_BS_LK||500495|K|Temperature at the lower boundary of the thermally active layer of bottom sediment
1.2.4|78|1|typeOfFirstFixedSurface=165|T_B1_LK||500501|K|Temperature at the lower boundary of the upper layer of bottom sediment (penetrated by thermal wave)
1.2.4|table||||||K|Sediment temperature
1.2.5|wmo|6|typeOfFirstFixedSurface=174,typeOfSecondFixedSurface=176,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0|licd||228014|m|Lake ice total depth
1.2.5|table||||||m|Ice thickness
1.2.6|wmo|||ist||228094|K|Ice temperature
1.2.6|wmo|2|typeOfFirstFixedSurface=174,typeOfSecondFixedSurface=255|lict||228013|K|Lake ice surface temperature
1.2.7|table||||||Proportion|Ice cover
1.2.8|table||||||Proportion|Land cover (0 = water, 1 = land)
1.2.9|table||||||-|Shape factor with respect to salinity profile
1.2.10|78|2|typeOfSecondFixedSurface=162,typeOfFirstFixedSurface=166|C_T_LK||500500|Numeric|Shape factor with respect to the temperature profile in the thermocline
1.2.10|wmo|||lshf||228012|dimensionless|Lake shape factor
1.2.11|78|2|typeOfSecondFixedSurface=162,typeOfFirstFixedSurface=1|GAMSO_LK||500493|m-1|Attenuation coefficient of water with respect to solar radiation
1.2.11|table||||||/m|Attenuation coefficient of water with respect to solar radiation
1.2.12|78|||SALT_LK||502333|kg kg-1|salinity
1.2.12|table||||||kg/kg|Salinity
1.2.13|wmo|||chcross||240011|m**2|Cross sectional area of flow in channel
1.2.14|table||||||K|Snow temperature
2.0.0|78|||FR_LAND||500054|Proportion|Land Cover (1=land, 0=sea)
2.0.0|wmo|1|typeOfFirstFixedSurface=1|lsm||172|(0 - 1)|Land-sea mask|land_binary_mask
2.0.0|table|||land|||Proportion|Land cover (0 = sea, 1 = land)
2.0.1|78|||Z0||500055|m|Surface Roughness length Surface Roughness
2.0.1|wmo|||sr||173|m|Surface roughness|surface_roughness_length
2.0.2|78|||ST||503025|K|Soil Temperature
2.0.2|wmo|6|typeOfFirstFixedSurface=106,typeOfSecondFixedSurface=106,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0.2|st20||228095|K|Soil temperature top 20 cm
2.0.2|wmo|6|typeOfFirstFixedSurface=106,typeOfSecondFixedSurface=106,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=1|st100||228096|K|Soil temperature top 100 cm
2.0.2|wmo|||st||228139|K|Soil temperature
2.0.3|78|||SSW||502969|kg m-2|Soil moisture content
2.0.3|wmo|||ssw||3086|kg m**-2|Soil moisture content
2.0.4|78|||PLCOV||500065|%|Plant cover
2.0.4|78|1|typeOfStatisticalProcessing=2|PLCOV_MX||500210|Numeric|Plant covering degree in the vegetation phase
2.0.4|78|1|typeOfStatisticalProcessing=3|PLCOV_MN||500211|Numeric|Plant covering degree in the quiescent phas
2.0.4|78|2|typeOfGeneratingProcess=9,constituentType=62101|BETUfr||503362|%|Fraction of land occupied by birch (betula)
2.0.4|78|2|typeOfGeneratingProcess=9,constituentType=62100|ALNUfr||503376|%|Fraction of land occupied by alder (alnus)
2.0.4|78|2|typeOfGeneratingProcess=9,constituentType=62300|POACfr||503391|%|Fraction of land occupied by grasses (poaceae)
2.0.4|78|2|typeOfGeneratingProcess=9,constituentType=62200|AMBRfr||503406|%|Fraction of land occupied by ragweed  (ambrosia)
2.0.4|wmo|||veg||260180|%|Vegetation
2.0.5|78|4|typeOfStatisticalProcessing=1,typeOfFirstFixedSurface=106,valueOfFirstFixedSurface=0.1|RUNOFF_G||500066|kg m-2|Water Runoff
2.0.5|78|4|typeOfStatisticalProcessing=1,typeOfFirstFixedSurface=106,valueOfFirstFixedSurface=0|RUNOFF_S||500068|kg m-2|Water Runoff (s)
2.0.5|78|4|typeOfStatisticalProcessing=1,typeOfFirstFixedSurface=106,valueOfFirstFixedSurface=0|RUNOFF_S||502348|kg m-2|Water Runoff (s)
2.0.5|78|4|typeOfStatisticalProcessing=1,typeOfFirstFixedSurface=106,valueOfFirstFixedSurface=0.1|RUNOFF_G||502349|kg m-2|Water Runoff
2.0.5|wmo|||watr||260181|kg m**-2|Water runoff
2.0.6|78|||EVAPT||502875|kg-2 s-1|Evapotranspiration
2.0.6|wmo|||evapt||260182|kg**-2 s**-1|Evapotranspiration
2.0.7|78|||ORO_MOD||500214|m|Orographie + Land-Meer-Verteilung
2.0.7|wmo|||mterh||260183|m|Model terrain height
2.0.8|78|||LANDU||502876|table (4.2 Land use)|Land use
2.0.8|wmo|||landu||260184|code table (4.212)|Land use
2.0.9|78|||SOILW||502877|Proportion|Volumetric soil moisture content
2.0.9|wmo|||soilw||260185|Proportion|Volumetric soil moisture content
2.0.10|78|||GFLUX||502878|W m-2|Ground heat flux
2.0.10|wmo|||gflux||260186|W m**-2|Ground heat flux
2.0.11|78|||MSTAV||502879|%|Moisture availability
2.0.11|wmo|||mstav||260187|%|Moisture availability
2.0.12|78|||SFEXC||502880|kg m-2 s-1|Exchange coefficient
2.0.12|wmo|||sfexc||260188|kg m**-2 s**-1|Exchange coefficient
2.0.13|78|||W_I||500169|kg m-2|Plant Canopy Surface Water
2.0.13|78|1|constituentType=62101|BETUrprec||503368|kgm-2|Precipitation reservoir (liquid water on the flowers, preventing them from flowering) of birch (betula)
2.0.13|78|1|constituentType=62100|ALNUrprec||503382|kgm-2|Precipitation reservoir (liquid water on the flowers, preventing them from flowering) of alder (alnus)
2.0.13|78|1|constituentType=62300|POACrprec||503397|kgm-2|Precipitation reservoir (liquid water on the flowers, preventing them from flowering) of grasses (poaceae)
2.0.13|78|1|constituentType=62200|AMBRrprec||503412|kgm-2|Precipitation reservoir (liquid water on the flowers, preventing them from flowering) of ragweed  (ambrosia)
2.0.13|wmo|||cnwat||260189|kg m**-2|Plant canopy surface water
2.0.14|78|||BMIXL||502881|m|Blackadar mixing length scale
2.0.14|wmo|||bmixl||260190|m|Blackadar mixing length scale
2.0.15|78|||CCOND||502882|m s-1|Canopy conductance
2.0.15|wmo|||ccond||260191|m s**-1|Canopy conductance
2.0.16|78|||RSMIN||500171|s m-1|Minimal Stomatal Resistance
2.0.16|wmo|||rsmin||260192|s m**-1|Minimal stomatal resistance
2.0.17|table||||||Proportion|Wilting point
2.0.18|78|||RCS||502883|Proportion|Solar parameter in canopy conductance
2.0.18|wmo|||rcs||260193|Proportion|Solar parameter in canopy conductance
2.0.19|wmo|||rct||260194|Proportion|Temperature parameter in canopy conductance
2.0.20|78|||RCSOL||502885|Proportion|Soil moisture parameter in canopy conductance
2.0.20|wmo|||rcsol||260195|Proportion|Soil moisture parameter in canopy conductance
2.0.21|78|||RCQ||502886|Proportion|Humidity parameter in canopy conductance
2.0.21|wmo|||rcq||260196|Proportion|Humidity parameter in canopy conductance
2.0.22|78|||SM||500549|kg m-3|Soil moisture
2.0.22|wmo|6|typeOfFirstFixedSurface=106,typeOfSecondFixedSurface=106,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0.2|sm20||228086|kg m**-3|Soil moisture top 20 cm
2.0.22|wmo|6|typeOfFirstFixedSurface=106,typeOfSecondFixedSurface=106,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=1|sm100||228087|kg m**-3|Soil moisture top 100 cm
2.0.22|wmo|||sm||228039|kg m**-3|Soil moisture
2.0.23|78|||CISOILW||502887|kg m-2|Column-integrated soil water
2.0.23|wmo|||cisoilw||260197|kg m**-2|Column-integrated soil water
2.0.24|78|||HFLUX||502888|W m-2|Heat flux
2.0.24|wmo|||hflux||260198|W m**-2|Heat flux
2.0.25|78|||VSW||502889|m3 m-3|Volumetric soil moisture
2.0.25|wmo|3|indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=0,lengthOfTimeRange=24|avg_swv24||260440|m**3 m**-3|Time-mean volumetric soil moisture
2.0.25|wmo|||vsw||260199|m**3 m**-3|Volumetric soil moisture
2.0.26|78|6|typeOfSecondFixedSurface=106,valueOfSecondFixedSurface=2,typeOfFirstFixedSurface=106,valueOfFirstFixedSurface=0|WILT||503028|kg m-3|Wilting point
2.0.26|wmo|6|typeOfFirstFixedSurface=106,typeOfSecondFixedSurface=106,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0.2|wilt||228171|kg m**-3|Wilting point
2.0.26|table|||wilt||228171|kg m**-3|Wilting point
2.0.27|78|||VWILTM||502890|m3 m-3|Volumetric wilting point
2.0.27|wmo|||vwiltm||260200|m**3 m**-3|Volumetric wilting point
2.0.28|78|||LAI||500206|Numeric|Leaf area index
2.0.28|78|1|typeOfStatisticalProcessing=2|LAI_MX||500212|Numeric|Max Leaf area index
2.0.28|78|1|typeOfStatisticalProcessing=3|LAI_MN||500213|Numeric|Min Leaf area index
2.0.28|table|||leainx|||Numeric|Leaf area index
2.0.29|78|||FOR_E||500217|Numeric|evergreen forest
2.0.29|table|||evgfc|||Proportion|Evergreen forest cover
2.0.30|78|||FOR_D||500218|Numeric|deciduous forest
2.0.30|table|||decfc|||Proportion|Deciduous forest cover
2.0.31|78|1|typeOfStatisticalProcessing=0|NDVI||500219|Numeric|normalized differential vegetation index
2.0.31|78|1|typeOfStatisticalProcessing=2|NDVI_MAX||500220|Numeric|normalized differential vegetation index (NDVI)
2.0.31|table|||ndvinx|||Numeric|Normalized differential vegetation index (NDVI)
2.0.32|78|||ROOTDP||500207|m|root depth of vegetation
2.0.32|table|||rdveg|||m|Root depth of vegetation
2.0.33|wmo|||ro||228205|kg m**-2|Water runoff and drainage
2.0.34|wmo|||sro||174008|kg m**-2|Surface runoff
2.0.35|78|||LUC||503080|Numeric|Land use class
2.0.35|table|||tclass|||Code table 4.243|Tile class
2.0.36|78|||FR_LUC||503047|Proportion|Land use class fraction
2.0.36|table|||tfrct|||Proportion|Tile fraction
2.0.37|table|||tperct|||%|Tile percentage
2.0.38|wmo|||vsi||260644|m**3 m**-3|Volumetric soil ice
2.0.39|wmo|3|typeOfFirstFixedSurface=1,typeOfSecondFixedSurface=255,typeOfStatisticalProcessing=1|tietrf||235073|kg m**-2|Time integral of evapotranspiration flux
2.0.39|wmo|||et||260433|kg m**-2 s**-1|Evapotranspiration rate
2.0.39|wmo|3|indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=0,lengthOfTimeRange=24|avg_et24||260435|kg m**-2 s**-1|Time-mean evapotranspiration rate in the last 24h
2.0.40|wmo|||pet||260436|kg m**-2 s**-1|Potential evapotranspiration rate
2.0.40|wmo|3|indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=1,lengthOfTimeRange=24|acc_pet24||260437|kg m**-2|Time-integrated potential evapotranspiration rate in the last 24h
2.0.40|wmo|3|indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=0,lengthOfTimeRange=24|avg_pet24||260438|kg m**-2 s**-1|Time-mean potential evapotranspiration rate in the last 24h
2.0.41|wmo|||smr||260475|kg m**-2 s**-1|Snow melt rate
2.0.41|wmo|3|indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=1,lengthOfTimeRange=24|acc_smr24||260476|kg m**-2|Time-integrated snow melt rate in the last 24h
2.0.42|wmo|1|typeOfStatisticalProcessing=1|rowe||231002|kg m**-2|Runoff water equivalent
2.0.42|wmo|||rod||260443|kg m**-2 s**-1|Water runoff and drainage rate
2.0.42|wmo|3|indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=1,lengthOfTimeRange=24|acc_rod24||260444|kg m**-2|Time-integrated water runoff and drainage rate in the last 24h
2.0.42|wmo|3|indicatorOfUnitForTimeRange=1,typeOfStatisticalProcessing=0,lengthOfTimeRange=24|avg_rod24||260445|kg m**-2 s**-1|Time-mean water runoff and drainage rate in the last 24h
2.0.43|table||||||Code table 4.250|Drainage direction
2.0.44|table||||||m2|Upstream area
2.0.45|wmo|||cwe||229007|(0 - 1)|Wetland cover
2.0.46|wmo|||twe||229008|Code table 4.239|Wetland type
2.0.47|wmo|||cirr||229009|(0 - 1)|Irrigation cover
2.0.48|wmo|||c4cr||229010|(0 - 1)|C4 crop cover
2.0.49|wmo|||c4gr||229011|(0 - 1)|C4 grass cover
2.0.192|7|||soilw||260185|Proportion|Volumetric soil moisture content
2.0.192|78|1|typeOfStatisticalProcessing=0|NDVI_MRAT||500221|Numeric|Ratio of monthly mean NDVI (normalized differential vegetation index) to annual maximum
2.0.192|78|||NDVIRATIO||500222|Numeric|Ratio of NDVI (normalized differential vegetation index) to annual maximum
2.0.192|98|2|localTablesVersion=1,typeOfStatisticalProcessing=1|aco2nee||228080|kg m**-2|Accumulated Carbon Dioxide Net Ecosystem Exchange
2.0.193|7|||gflux||260186|W m**-2|Ground heat flux
2.0.193|78|1|typeOfStatisticalProcessing=0|ALHFL_BS||500094|W m-2|Latent heat flux from bare soil
2.0.193|98|2|localTablesVersion=1,typeOfStatisticalProcessing=1|aco2gpp||228081|kg m**-2|Accumulated Carbon Dioxide Gross Primary Production
2.0.194|7|||mstav||260187|%|Moisture availability
2.0.194|78|2|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=106|ALHFL_PL||500095|W m-2|Latent heat flux from plants
2.0.194|98|2|localTablesVersion=1,typeOfStatisticalProcessing=1|aco2rec||228082|kg m**-2|Accumulated Carbon Dioxide Ecosystem Respiration
2.0.195|7|||sfexc||260188|kg m**-2 s**-1|Exchange coefficient
2.0.195|78|||RSTOM||500097|s m-1|Stomatal resistance
2.0.195|98|1|localTablesVersion=1|fco2nee||228083|kg m**-2 s**-1|Flux of Carbon Dioxide Net Ecosystem Exchange
2.0.196|7|||cnwat||260189|kg m**-2|Plant canopy surface water
2.0.196|78|||FR_PAVED||503286|Proportion|Impervious (paved or sealed) surface fraction
2.0.196|98|1|localTablesVersion=1|fco2rec||228085|kg m**-2 s**-1|Flux of Carbon Dioxide Ecosystem Respiration
2.0.197|7|||bmixl||260190|m|Blackadar mixing length scale
2.0.197|78|||AHF||503287|W m-2|Antropogenic heat flux (e.g. urban heating, traffic)
2.0.197|98|1|localTablesVersion=1|fco2gpp||228084|kg m**-2 s**-1|Flux of Carbon Dioxide Gross Primary Production
2.0.198|7|||vgtyp||260439|Integer(0-13)|Vegetation Type
2.0.198|78|||EVAP_PL||503359|kg m-2|Evaporation of plants (integrated since "nightly reset")
2.0.198|98|1|localTablesVersion=1|gppbfas||228078|dimensionless|GPP coefficient from Biogenic Flux Adjustment System
2.0.199|7|||ccond||260191|m s**-1|Canopy conductance
2.0.199|78|||SKC||503425|W m-2 K-1|Skin conductivity (ratio ground heat flux to temperature difference soil-skin layer)
2.0.199|98|1|localTablesVersion=1|recbfas||228079|dimensionless|Rec coefficient from Biogenic Flux Adjustment System
2.0.200|7|||rsmin||260192|s m**-1|Minimal stomatal resistance
2.0.200|98|1|localTablesVersion=1|srlh||260651|m|Surface roughness length for heat
2.0.201|7|||wilt||260442|Fraction|Wilting Point
2.0.201|98|2|localTablesVersion=1,typeOfStatisticalProcessing=1|ro||205|m|Runoff
2.0.202|7|||rcs||260193|Proportion|Solar parameter in canopy conductance
2.0.202|98|3|localTablesVersion=1,typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|sro||8|m|Surface runoff
2.0.203|7|||rct||260194|Proportion|Temperature parameter in canopy conductance
2.0.203|98|3|localTablesVersion=1,typeOfFirstFixedSurface=1,typeOfStatisticalProcessing=1|smlt||45|m of water equivalent|Snowmelt
2.0.204|7|||rcq||260196|Proportion|Humidity parameter in canopy conductance
2.0.205|7|||rcsol||260195|Proportion|Soil moisture parameter in canopy conductance
2.0.206|7|||rdrip||260447|~|Rate of water dropping from canopy to ground
2.0.207|7|||icwat||260448|%|Ice-free water surface
2.0.208|7|||akhs||260449|m s**-1|Surface exchange coefficients for T and Q divided by delta z
2.0.209|7|||akms||260450|m s**-1|Surface exchange coefficients for U and V divided by delta z
2.0.210|7|||vegt||260451|K|Vegetation canopy temperature
2.0.211|7|||sstor||260452|kg m**-2|Surface water storage
2.0.212|7|||lsoil||260453|kg m**-2|Liquid soil moisture content (non-frozen)
2.0.213|7|||ewatr||260454|W m**-2|Open water evaporation (standing water)
2.0.214|7|||gwrec||260455|kg m**-2|Groundwater recharge
2.0.215|7|||qrec||260456|kg m**-2|Flood plain recharge
2.0.216|7|||sfcrh||260457|m|Roughness length for heat
2.0.217|7|||ndvi||260458|~|Normalized Difference Vegetation Index
2.0.218|7|||landn||260459|~|Land-sea coverage (nearest neighbor) [land=1,sea=0]
2.0.219|7|||amixl||260460|m|Asymptotic mixing length scale
2.0.220|7|||wvinc||260461|kg m**-2|Water vapor added by precip assimilation
2.0.221|7|||wcinc||260462|kg m**-2|Water condensate added by precip assimilation
2.0.222|7|||wvconv||260463|kg m**-2|Water Vapor Flux Convergence (Vertical Int)
2.0.223|7|||wcconv||260464|kg m**-2|Water Condensate Flux Convergence (Vertical Int)
2.0.224|7|||wvuflx||260465|kg m**-2|Water Vapor Zonal Flux (Vertical Int)
2.0.225|7|||wvvflx||260466|kg m**-2|Water Vapor Meridional Flux (Vertical Int)
2.0.226|7|||wcuflx||260467|kg m**-2|Water Condensate Zonal Flux (Vertical Int)
2.0.227|7|||wcvflx||260468|kg m**-2|Water Condensate Meridional Flux (Vertical Int)
2.0.228|7|||acond||260469|m s**-1|Aerodynamic conductance
2.0.229|7|||evcw||260470|W m**-2|Canopy water evaporation
2.0.230|7|||trans||260471|W m**-2|Transpiration
2.1.192|7|||canl|||0=none; 2=slight; 4=mild; 6=moderate; 8=severe; 10=extreme|Cold Advisory for Newborn Livestock
2.3.0|wmo|||slt||43|~|Soil type
2.3.1|78|||UPLST||502891|K|Upper layer soil temperature
2.3.1|wmo|||uplst||260201|K|Upper layer soil temperature
2.3.2|78|||UPLSM||502892|kg m-3|Upper layer soil moisture
2.3.2|wmo|||uplsm||260202|kg m**-3|Upper layer soil moisture
2.3.3|78|||LOWLSM||502893|kg m-3|Lower layer soil moisture
2.3.3|wmo|||lowlsm||260203|kg m**-3|Lower layer soil moisture
2.3.4|78|||BOTLST||502894|K|Bottom layer soil temperature
2.3.4|wmo|||botlst||260204|K|Bottom layer soil temperature
2.3.5|78|||SOIL1||502895|Proportion|Liquid volumetric soil moisture (non-frozen)
2.3.5|wmo|||soill||260205|Proportion|Liquid volumetric soil moisture (non-frozen)
2.3.6|78|||RLYRS||502896|Numeric|Number of soil layers in root zone
2.3.6|wmo|||rlyrs||260206|Numeric|Number of soil layers in root zone
2.3.7|78|||SMREF||502897|Proportion|Transpiration stress-onset (soil moisture)
2.3.7|wmo|||smref||260207|Proportion|Transpiration stress-onset (soil moisture)
2.3.8|78|||SMDRY||502898|Proportion|Direct evaporation cease (soil moisture)
2.3.8|wmo|||smdry||260208|Proportion|Direct evaporation cease (soil moisture)
2.3.9|78|||POROS||502899|Proportion|Soil porosity
2.3.9|wmo|||poros||260209|Proportion|Soil porosity
2.3.10|78|||LIQVSM||502900|m3 m-3|Liquid volumetric soil moisture (non-frozen)
2.3.10|wmo|||liqvsm||260210|m**3 m**-3|Liquid volumetric soil moisture (non-frozen)
2.3.11|78|||VOLTSO||502919|m3 m-3|Volumetric transpiration stress-onset (soil moisture)
2.3.11|wmo|||voltso||260211|m**3 m**-3|Volumetric transpiration stress-onset (soil moisture)
2.3.12|78|||TRANSO||502920|kg m-3|Transpiration stress-onset (soil moisture)
2.3.12|wmo|||transo||260212|kg m**-3|Transpiration stress-onset (soil moisture)
2.3.12|wmo|6|typeOfFirstFixedSurface=106,typeOfSecondFixedSurface=106,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0.2|cap||228170|kg m**-3|Field capacity
2.3.13|78|||VOLDEC||502921|m3 m-3|Volumetric direct evaporation cease (soil moisture)
2.3.13|wmo|||voldec||260213|m**3 m**-3|Volumetric direct evaporation cease (soil moisture)
2.3.14|78|||DIREC||502922|kg m-3|Direct evaporation cease (soil moisture)
2.3.14|wmo|||direc||260214|kg m**-3|Direct evaporation cease (soil moisture)
2.3.15|78|||SOILP||502923|m3 m-3|Soil porosity
2.3.15|wmo|||soilp||260215|m**3 m**-3|Soil porosity
2.3.16|78|||VSOSM||502924|m3 m-3|Volumetric saturation of soil moisture
2.3.16|wmo|||vsosm||260216|m**3 m**-3|Volumetric saturation of soil moisture
2.3.17|78|||SATOSM||503048|kg m-3|Saturation of soil moisture
2.3.17|wmo|||satosm||260217|kg m**-3|Saturation of soil moisture
2.3.18|78|3|typeOfFirstFixedSurface=106,valueOfFirstFixedSurface=0.36|T_CL||500058|K|Soil Temperature  ( 36 cm depth, vv=0h)
2.3.18|78|3|typeOfFirstFixedSurface=106,valueOfFirstFixedSurface=0.41|T_CL_LM||500059|K|Soil Temperature (41 cm depth)
2.3.18|78|3|typeOfFirstFixedSurface=106,valueOfFirstFixedSurface=0.09|T_M||500060|K|Soil Temperature
2.3.18|78|1|typeOfFirstFixedSurface=1|T_S||500061|K|Soil Temperature
2.3.18|78|1|typeOfFirstFixedSurface=106|T_SO||500166|K|Soil Temperature (multilayer model)
2.3.18|78|4|typeOfFirstFixedSurface=106,valueOfFirstFixedSurface=0,typeOfGeneratingProcess=197|T_S_S||500384|K|smoothed forecast, soil temperature
2.3.18|78|2|typeOfSecondFixedSurface=106,typeOfFirstFixedSurface=106|T_S_L||500579|K|Soil Temperature (layer)
2.3.18|wmo|||sot||260360|K|Soil temperature
2.3.19|78|||SM||500548|kg m-3|Soil moisture
2.3.19|wmo|||som||260368|kg m**-3|Soil moisture
2.3.20|78|6|typeOfSecondFixedSurface=106,valueOfSecondFixedSurface=1.9,typeOfFirstFixedSurface=106,valueOfFirstFixedSurface=1|W_CL||500062|kg m-2|Column-integrated Soil Moisture
2.3.20|78|6|typeOfSecondFixedSurface=106,valueOfSecondFixedSurface=0.1,typeOfFirstFixedSurface=106,valueOfFirstFixedSurface=0|W_G1||500063|kg m-2|Column-integrated Soil Moisture (1) 0 -10 cm
2.3.20|78|6|typeOfSecondFixedSurface=106,valueOfSecondFixedSurface=1,typeOfFirstFixedSurface=106,valueOfFirstFixedSurface=0.1|W_G2||500064|kg m-2|Column-integrated Soil Moisture (2) 10-100cm
2.3.20|78|2|typeOfSecondFixedSurface=106,typeOfFirstFixedSurface=106|W_SO||500167|kg m-2|Column-integrated Soil Moisture (multilayers)
2.3.20|78|6|typeOfSecondFixedSurface=106,valueOfSecondFixedSurface=0.07,typeOfFirstFixedSurface=106,valueOfFirstFixedSurface=0|W_G3||500580|kg m-2|Soil Moisture Content (0-7 cm)
2.3.20|78|6|typeOfSecondFixedSurface=106,valueOfSecondFixedSurface=0.5,typeOfFirstFixedSurface=106,valueOfFirstFixedSurface=0.07|W_G4||500581|kg m-2|Soil Moisture Content (7-50 cm)
2.3.20|table|||cisoilm|||kg m-2|Column-integrated soil moisture
2.3.21|table|||soilice|||kg m-3|Soil ice
2.3.22|78|2|typeOfSecondFixedSurface=106,typeOfFirstFixedSurface=106|W_SO_ICE||500168|kg m-2|soil ice content (multilayers)
2.3.22|table|||cisice|||kg m-2|Column-integrated soil ice
2.3.23|wmo|||lwcs||228038|kg m**-2|Liquid water content in snow pack
2.3.24|wmo|||frost||240018|K|Frost index
2.3.25|wmo|||sd_elev||240026|kg m**-2|Snow depth at elevation bands
2.3.26|wmo|||sohf||260364|W m**-2|Soil heat flux
2.3.27|wmo|||sod||260367|m|Soil depth
2.3.28|wmo|||tsn||238|K|Temperature of snow layer|temperature_in_surface_snow
2.3.29|table||||||K|Ice temperature
2.3.192|7|||soill||260205|Proportion|Liquid volumetric soil moisture (non-frozen)
2.3.192|78|||EVATRA_SUM||500178|kg m-2|Sum of contributions to evaporation
2.3.193|7|||rlyrs||260206|Numeric|Number of soil layers in root zone
2.3.193|78|||TRA_SUM||500179|kg m-2|Total transpiration from all soil layers
2.3.194|7|||sltyp||260474|Index|Surface Slope Type
2.3.194|78|||TOTFORCE_S||500180|W m-2|Total forcing at soil surface
2.3.195|7|||smref||260207|Proportion|Transpiration stress-onset (soil moisture)
2.3.195|78|||RESID_WSO||500181|kg m-2|Residuum of soil moisture
2.3.196|7|||smdry||260208|Proportion|Direct evaporation cease (soil moisture)
2.3.196|78|||SOILTYP||500205|Numeric|Soil type (1...9, local soilType.table)
2.3.197|7|||poros||260209|Proportion|Soil porosity
2.3.197|78|1|typeOfGeneratingProcess=6|WVAR||500577|kg2 m-4|Variance of soil moisture content
2.3.198|7|||evbs||260478|W m**-2|Direct evaporation from bare soil
2.3.198|78|1|typeOfGeneratingProcess=6|WCOV||500578|kg2 m-4|Covariance of soil moisture content
2.3.199|7|||lspa||260479|kg m**-2|Land Surface Precipitation Accumulation
2.3.199|78|||EMIS_RAD||500204|Numeric|Surface emissivity
2.3.200|7|||baret||260480|K|Bare soil surface skin temperature
2.3.200|78|2|typeOfSecondFixedSurface=106,typeOfFirstFixedSurface=106|SMI||503079|Numeric|Soil moisture index (multilayers)
2.3.201|7|||avsft||260481|K|Average surface skin temperature
2.3.202|7|||radt||260482|K|Effective radiative skin temperature
2.3.203|7|||fldcp||260483|Fraction|Field Capacity
2.4.0|table||||||Code table 4.224|Fire outlook
2.4.1|table||||||Code table 4.224|Fire outlook due to dry thunderstorm
2.4.2|wmo|||hindex||260256|Numeric|Haines Index
2.4.3|table||||||%|Fire burned area
2.4.4|table||||||Numeric|Fosberg index
2.4.5|wmo|||fwinx||260540|Numeric|Forest fire weather index (as defined by the Canadian Forest Service)
2.4.6|wmo|||ffmcode||260541|Numeric|Fine fuel moisture code (as defined by the Canadian Forest Service)
2.4.7|wmo|||dufmcode||260542|Numeric|Duff moisture code (as defined by the Canadian Forest Service)
2.4.8|wmo|||drtcode||260543|Numeric|Drought code (as defined by the Canadian Forest Service)
2.4.9|wmo|||infsinx||260544|Numeric|Initial fire spread index (as defined by the Canadian Forest Service)
2.4.10|wmo|||fbupinx||260545|Numeric|Fire buildup index (as defined by the Canadian Forest Service)
2.4.11|wmo|||fdsrte||260546|Numeric|Fire daily severity rating (as defined by the Canadian Forest Service)
2.4.12|wmo|||kbdi||260557|Numeric|Keetch-Byram drought index
2.4.13|wmo|||drtmrk||260558|Numeric|Drought factor (as defined by the Australian forest service)
2.4.14|wmo|||rosmrk||260559|m s**-1|Rate of spread (as defined by the Australian forest service)
2.4.15|wmo|||fdimrk||260560|Numeric|Fire danger index (as defined by the Australian forest service)
2.4.16|wmo|||scnfdr||260561|Numeric|Spread component (as defined by the U.S Forest Service National Fire-Danger Rating System)
2.4.17|wmo|||buinfdr||260562|Numeric|Burning index (as defined by the U.S Forest Service National Fire-Danger Rating System)
2.4.18|wmo|||icnfdr||260563|%|Ignition component (as defined by the U.S Forest Service National Fire-Danger Rating System)
2.4.19|wmo|||ercnfdr||260564|J m**-2|Energy release component (as defined by the U.S Forest Service National Fire-Danger Rating System)
2.5.0|wmo|||glm||260294|Proportion|Glacier mask
2.5.1|table||||||K|Glacier temperature
2.6.0|wmo|||cur||229001|(0 - 1)|Urban cover
2.6.1|wmo|||cro||229002|(0 - 1)|Road Cover
2.6.2|wmo|||cbu||229003|(0 - 1)|Building cover
2.6.3|wmo|||bldh||229004|m|Building height
2.6.4|wmo|||hwr||229005|m**2 m**-2|Vertical-to-horizontal area ratio
2.6.5|wmo|||bhstd||229006|m|Standard deviation of building height
3.0.0|wmo|||p260530|~|260530|Numeric|Scaled radiance
3.0.1|78|5|typeOfGeneratingProcess=8,satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=2000000|OBSMSG_ALB_HRV||500389|Numeric|Obser. Sat. Meteosat sec. generation Albedo (scaled)
3.0.1|78|5|typeOfGeneratingProcess=8,satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=625000|OBSMSG_ALB_NIR1_6|OBSMSG_ALB_NIR1.6|500390|Numeric|Obser. Sat. Meteosat sec. generation Albedo (scaled)
3.0.1|78|5|typeOfGeneratingProcess=8,satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=1666666|OBSMSG_ALB_VIS0_6|OBSMSG_ALB_VIS0.6|500391|Numeric|Obser. Sat. Meteosat sec. generation Albedo (scaled)
3.0.1|78|5|typeOfGeneratingProcess=8,satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=1250000|OBSMSG_ALB_VIS0_8|OBSMSG_ALB_VIS0.8|500392|Numeric|Obser. Sat. Meteosat sec. generation Albedo (scaled)
3.0.1|wmo|||p260531|~|260531|Numeric|Scaled albedo
3.0.2|78|5|typeOfGeneratingProcess=8,satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=92592|OBSMSG_BT_IR10_8|OBSMSG_BT_IR10.8|500393|Numeric|Obser. Sat. Meteosat sec. generation brightness temperature
3.0.2|78|5|typeOfGeneratingProcess=8,satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=83333|OBSMSG_BT_IR12_0|OBSMSG_BT_IR12.0|500394|Numeric|Obser. Sat. Meteosat sec. generation brightness temperature
3.0.2|78|5|typeOfGeneratingProcess=8,satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=74626|OBSMSG_BT_IR13_4|OBSMSG_BT_IR13.4|500395|Numeric|Obser. Sat. Meteosat sec. generation brightness temperature
3.0.2|78|5|typeOfGeneratingProcess=8,satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=256410|OBSMSG_BT_IR3_9|OBSMSG_BT_IR3.9|500396|Numeric|Obser. Sat. Meteosat sec. generation brightness temperature
3.0.2|78|5|typeOfGeneratingProcess=8,satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=114942|OBSMSG_BT_IR8_7|OBSMSG_BT_IR8.7|500397|Numeric|Obser. Sat. Meteosat sec. generation brightness temperature
3.0.2|78|5|typeOfGeneratingProcess=8,satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=103092|OBSMSG_BT_IR9_7|OBSMSG_BT_IR9.7|500398|Numeric|Obser. Sat. Meteosat sec. generation brightness temperature
3.0.2|78|5|typeOfGeneratingProcess=8,satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=161290|OBSMSG_BT_WV6_2|OBSMSG_BT_WV6.2|500399|Numeric|Obser. Sat. Meteosat sec. generation brightness temperature
3.0.2|78|5|typeOfGeneratingProcess=8,satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=136986|OBSMSG_BT_WV7_3|OBSMSG_BT_WV7.3|500400|Numeric|Obser. Sat. Meteosat sec. generation brightness temperature
3.0.2|wmo|||p260532|~|260532|Numeric|Scaled brightness temperature
3.0.3|wmo|||p260533|~|260533|Numeric|Scaled precipitable water
3.0.4|wmo|||p260534|~|260534|Numeric|Scaled lifted index
3.0.5|wmo|||p260535|~|260535|Numeric|Scaled cloud top pressure
3.0.6|wmo|||p260536|~|260536|Numeric|Scaled skin temperature
3.0.7|wmo|||p260537|~|260537|Code table 4.217|Cloud mask
3.0.8|wmo|||p260538|~|260538|Code table 4.218|Pixel scene type
3.0.9|wmo|||p260539|~|260539|Code table 4.223|Fire detection indicator
3.0.192|78|||CL_TYPE_SAT||500538|Numeric|cloud type
3.1.0|78|||ESTP||502926|kg m-2|Estimated precipitation
3.1.0|wmo|||estp||260218|kg m**-2|Estimated precipitation
3.1.1|78|||IRRATE||502927|kg m-2 s-1|Instantaneous rain rate
3.1.1|wmo|||irrate||260219|kg m**-2 s**-1|Instantaneous rain rate
3.1.2|78|||CL_TOP_HEIGHT||500539|m|cloud top height
3.1.2|wmo|||ctoph||260220|m|Cloud top height
3.1.3|78|||CTOPHQI||502928|table 4.21C.t.h.q.i.|Cloud top height quality indicator
3.1.3|wmo|||ctophqi||260221|Code table 4.219|Cloud top height quality indicator
3.1.4|78|||ESTU||502929|m s-1|Estimated u component of wind
3.1.4|wmo|||estu||260222|m s**-1|Estimated u component of wind
3.1.5|78|||ESTV||502930|m s-1|Estimated v component of wind
3.1.5|wmo|||estv||260223|m s**-1|Estimated v component of wind
3.1.6|78|||NPIXU||502931|Numeric|Number of pixels used
3.1.6|wmo|||npixu||260224|Numeric|Number of pixels used
3.1.7|78|||SOLZA||502932|Degree|Solar zenith angle
3.1.7|wmo|||solza||260225|Degree|Solar zenith angle
3.1.8|wmo|||raza||260226|Degree|Relative azimuth angle
3.1.9|78|||RFL06||502933|%|Reflectance in 0.6 micron channel
3.1.9|wmo|||rfl06||260227|%|Reflectance in 0.6 micron channel
3.1.10|78|||RFL08||502934|%|Reflectance in 0.8 micron channel
3.1.10|wmo|||rfl08||260228|%|Reflectance in 0.8 micron channel
3.1.11|78|||RFL16||502935|%|Reflectance in 1.6 micron channel
3.1.11|wmo|||rfl16||260229|%|Reflectance in 1.6 micron channel
3.1.12|78|||RFL39||502936|%|Reflectance in 3.9 micron channel
3.1.12|wmo|||rfl39||260230|%|Reflectance in 3.9 micron channel
3.1.13|78|||ATMDIV||502937|s-1|Atmospheric divergence
3.1.13|wmo|||atmdiv||260231|s**-1|Atmospheric divergence
3.1.14|78|3|satelliteSeries=331,satelliteNumber=52,instrumentType=205|SYNME5_BT_CL||500324|K|Synth. Sat. brightness temperature cloudy
3.1.14|78|3|satelliteSeries=331,satelliteNumber=53,instrumentType=205|SYNME6_BT_CL||500328|K|Synth. Sat. brightness temperature cloudy
3.1.14|78|4|satelliteSeries=331,satelliteNumber=54,instrumentType=205,scaledValueOfCentralWaveNumber=86956|SYNME7_BT_CL_IR11_5|SYNME7_BT_CL_IR11.5|500332|K|Synth. Sat. brightness temperature cloudy
3.1.14|78|4|satelliteSeries=331,satelliteNumber=54,instrumentType=205,scaledValueOfCentralWaveNumber=156250|SYNME7_BT_CL_WV6_4|SYNME7_BT_CL_WV6.4|500333|K|Synth. Sat. brightness temperature cloudy
3.1.14|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=92592|SYNMSG_BT_CL_IR10_8|SYNMSG_BT_CL_IR10.8|500340|K|Synth. Sat. brightness temperature cloudy
3.1.14|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=82644|SYNMSG_BT_CL_IR12_1|SYNMSG_BT_CL_IR12.1|500341|K|Synth. Sat. brightness temperature cloudy
3.1.14|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=74626|SYNMSG_BT_CL_IR13_4|SYNMSG_BT_CL_IR13.4|500342|K|Synth. Sat. brightness temperature cloudy
3.1.14|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=256410|SYNMSG_BT_CL_IR3_9|SYNMSG_BT_CL_IR3.9|500343|K|Synth. Sat. brightness temperature cloudy
3.1.14|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=114942|SYNMSG_BT_CL_IR8_7|SYNMSG_BT_CL_IR8.7|500344|K|Synth. Sat. brightness temperature cloudy
3.1.14|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=103092|SYNMSG_BT_CL_IR9_7|SYNMSG_BT_CL_IR9.7|500345|K|Synth. Sat. brightness temperature cloudy
3.1.14|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=161290|SYNMSG_BT_CL_WV6_2|SYNMSG_BT_CL_WV6.2|500346|K|Synth. Sat. brightness temperature cloudy
3.1.14|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=136986|SYNMSG_BT_CL_WV7_3|SYNMSG_BT_CL_WV7.3|500347|K|Synth. Sat. brightness temperature cloudy
3.1.14|wmo|||clbt||260510|K|Cloudy brightness temperature
3.1.15|78|3|satelliteSeries=331,satelliteNumber=52,instrumentType=205|SYNME5_BT_CS||500325|K|Synth. Sat. brightness temperature clear sky
3.1.15|78|3|satelliteSeries=331,satelliteNumber=53,instrumentType=205|SYNME6_BT_CS||500329|K|Synth. Sat. brightness temperature clear sky
3.1.15|78|4|satelliteSeries=331,satelliteNumber=54,instrumentType=205,scaledValueOfCentralWaveNumber=86956|SYNME7_BT_CS_IR11_5|SYNME7_BT_CS_IR11.5|500334|K|Synth. Sat. brightness temperature clear sky
3.1.15|78|4|satelliteSeries=331,satelliteNumber=54,instrumentType=205,scaledValueOfCentralWaveNumber=156250|SYNME7_BT_CS_WV6_4|SYNME7_BT_CS_WV6.4|500335|K|Synth. Sat. brightness temperature clear sky
3.1.15|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=114942|SYNMSG_BT_CS_IR8_7|SYNMSG_BT_CS_IR8.7|500348|K|Synth. Sat. brightness temperature clear sky
3.1.15|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=92592|SYNMSG_BT_CS_IR10_8|SYNMSG_BT_CS_IR10.8|500349|K|Synth. Sat. brightness temperature clear sky
3.1.15|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=82644|SYNMSG_BT_CS_IR12_1|SYNMSG_BT_CS_IR12.1|500350|K|Synth. Sat. brightness temperature clear sky
3.1.15|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=74626|SYNMSG_BT_CS_IR13_4|SYNMSG_BT_CS_IR13.4|500351|K|Synth. Sat. brightness temperature clear sky
3.1.15|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=256410|SYNMSG_BT_CS_IR3_9|SYNMSG_BT_CS_IR3.9|500352|K|Synth. Sat. brightness temperature clear sky
3.1.15|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=103092|SYNMSG_BT_CS_IR9_7|SYNMSG_BT_CS_IR9.7|500353|K|Synth. Sat. brightness temperature clear sky
3.1.15|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=161290|SYNMSG_BT_CS_WV6_2|SYNMSG_BT_CS_WV6.2|500354|K|Synth. Sat. brightness temperature clear sky
3.1.15|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=136986|SYNMSG_BT_CS_WV7_3|SYNMSG_BT_CS_WV7.3|500355|K|Synth. Sat. brightness temperature clear sky
3.1.15|wmo|||csbt||260511|K|Clear-sky brightness temperature
3.1.16|78|3|satelliteSeries=331,satelliteNumber=52,instrumentType=205|SYNME5_RAD_CL||500326|W m sr m-2|Synth. Sat. radiance cloudy
3.1.16|78|3|satelliteSeries=331,satelliteNumber=53,instrumentType=205|SYNME6_RAD_CL||500330|W m sr m-2|Synth. Sat. radiance cloudy
3.1.16|78|4|satelliteSeries=331,satelliteNumber=54,instrumentType=205,scaledValueOfCentralWaveNumber=86956|SYNME7_RAD_CL_IR11_5|SYNME7_RAD_CL_IR11.5|500336|W m sr m-2|Synth. Sat. radiance cloudy
3.1.16|78|4|satelliteSeries=331,satelliteNumber=54,instrumentType=205,scaledValueOfCentralWaveNumber=156250|SYNME7_RAD_CL_WV6_4|SYNME7_RAD_CL_WV6.4|500337|W m sr m-2|Synth. Sat. radiance cloudy
3.1.16|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=92592|SYNMSG_RAD_CL_IR10_8|SYNMSG_RAD_CL_IR10.8|500356|W m sr m-2|Synth. Sat. radiance cloudy
3.1.16|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=82644|SYNMSG_RAD_CL_IR12_1|SYNMSG_RAD_CL_IR12.1|500357|W m sr m-2|Synth. Sat. radiance cloudy
3.1.16|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=74626|SYNMSG_RAD_CL_IR13_4|SYNMSG_RAD_CL_IR13.4|500358|W m sr m-2|Synth. Sat. radiance cloudy
3.1.16|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=256410|SYNMSG_RAD_CL_IR3_9|SYNMSG_RAD_CL_IR3.9|500359|W m sr m-2|Synth. Sat. radiance cloudy
3.1.16|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=114942|SYNMSG_RAD_CL_IR8_7|SYNMSG_RAD_CL_IR8.7|500360|W m sr m-2|Synth. Sat. radiance cloudy
3.1.16|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=103092|SYNMSG_RAD_CL_IR9_7|SYNMSG_RAD_CL_IR9.7|500361|W m sr m-2|Synth. Sat. radiance cloudy
3.1.16|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=161290|SYNMSG_RAD_CL_WV6_2|SYNMSG_RAD_CL_WV6.2|500362|W m sr m-2|Synth. Sat. radiance cloudy
3.1.16|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=136986|SYNMSG_RAD_CL_WV7_3|SYNMSG_RAD_CL_WV7.3|500363|W m sr m-2|Synth. Sat. radiance cloudy
3.1.16|wmo|||p260550|~|260550|W m**-1 sr**-1|Cloudy radiance (with respect to wave number)
3.1.17|78|3|satelliteSeries=331,satelliteNumber=52,instrumentType=205|SYNME5_RAD_CS||500327|W m sr m-2|Synth. Sat. radiance clear sky
3.1.17|78|3|satelliteSeries=331,satelliteNumber=53,instrumentType=205|SYNME6_RAD_CS||500331|W m sr m-2|Synth. Sat. radiance clear sky
3.1.17|78|4|satelliteSeries=331,satelliteNumber=54,instrumentType=205,scaledValueOfCentralWaveNumber=86956|SYNME7_RAD_CS_IR11_5|SYNME7_RAD_CS_IR11.5|500338|W m sr m-2|Synth. Sat. radiance clear sky
3.1.17|78|4|satelliteSeries=331,satelliteNumber=54,instrumentType=205,scaledValueOfCentralWaveNumber=156250|SYNME7_RAD_CS_WV6_4|SYNME7_RAD_CS_WV6.4|500339|W m sr m-2|Synth. Sat. radiance clear sky
3.1.17|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=92592|SYNMSG_RAD_CS_IR10_8|SYNMSG_RAD_CS_IR10.8|500364|W m sr m-2|Synth. Sat. radiance clear sky
3.1.17|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=82644|SYNMSG_RAD_CS_IR12_1|SYNMSG_RAD_CS_IR12.1|500365|W m sr m-2|Synth. Sat. radiance clear sky
3.1.17|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=74626|SYNMSG_RAD_CS_IR13_4|SYNMSG_RAD_CS_IR13.4|500366|W m sr m-2|Synth. Sat. radiance clear sky
3.1.17|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=256410|SYNMSG_RAD_CS_IR3_9|SYNMSG_RAD_CS_IR3.9|500367|W m sr m-2|Synth. Sat. radiance clear sky
3.1.17|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=114942|SYNMSG_RAD_CS_IR8_7|SYNMSG_RAD_CS_IR8.7|500368|W m sr m-2|Synth. Sat. radiance clear sky
3.1.17|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=103092|SYNMSG_RAD_CS_IR9_7|SYNMSG_RAD_CS_IR9.7|500369|W m sr m-2|Synth. Sat. radiance clear sky
3.1.17|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=161290|SYNMSG_RAD_CS_WV6_2|SYNMSG_RAD_CS_WV6.2|500370|W m sr m-2|Synth. Sat. radiance clear sky
3.1.17|78|4|satelliteSeries=333,satelliteNumber=72,instrumentType=207,scaledValueOfCentralWaveNumber=136986|SYNMSG_RAD_CS_WV7_3|SYNMSG_RAD_CS_WV7.3|500371|W m sr m-2|Synth. Sat. radiance clear sky
3.1.17|wmo|||p260551|~|260551|W m**-1 sr**-1|Clear-sky radiance (with respect to wave number)
3.1.19|wmo|||p260552|~|260552|m s**-1|Wind speed
3.1.20|wmo|||p260553|~|260553|dimensionless|Aerosol optical thickness at 0.635 um
3.1.21|wmo|||p260554|~|260554|dimensionless|Aerosol optical thickness at 0.810 um
3.1.22|wmo|||p260555|~|260555|dimensionless|Aerosol optical thickness at 1.640 um
3.1.23|wmo|||p260556|~|260556|dimensionless|Angstrom coefficient
3.1.27|table|||brflf|||numeric|Bidirectional reflectance factor
3.1.28|table|||spbrt|||K|Brightness temperature
3.1.29|table||||||numeric|Scaled radiance
3.1.98|table||||||Numeric|Correlation coefficient between MPE rain-rates for the co-located IR data and the microwave data rain-rates
3.1.99|table||||||kg m-2 s-1|Standard deviation between MPE rain-rates for the co-located IR data and the microwave data rain-rates
3.1.192|7|||usct||260484|m s**-1|Scatterometer Estimated U Wind Component
3.1.192|78|||CL_TOP_TEMP||500540|K|cloud top temperature
3.1.193|7|||vsct||260485|m s**-1|Scatterometer Estimated V Wind Component
3.1.194|7|||swqi||||Scatterometer Wind Quality
3.2.0|table||||||%|Clear sky probability
3.2.1|table||||||K|Cloud top temperature
3.2.2|table||||||Pa|Cloud top pressure
3.2.3|table||||||Code table 4.218|Cloud type
3.2.4|table||||||Code table 4.218|Cloud phase
3.2.5|table||||||Numeric|Cloud optical depth
3.2.6|table||||||m|Cloud particle effective radius
3.2.7|table||||||kg m-2|Cloud liquid water path
3.2.8|table||||||kg m-2|Cloud ice water path
3.2.9|table||||||Numeric|Cloud albedo
3.2.10|table||||||Numeric|Cloud emissivity
3.2.11|table||||||Numeric|Effective absorption optical depth ratio
3.2.30|table||||||Numeric|Measurement cost
3.2.31|table||||||Numeric|Upper layer cloud optical depth
3.2.32|table||||||Pa|Upper layer cloud top pressure
3.2.33|table||||||m|Upper layer cloud effective radius
3.2.34|table||||||Numeric|Error in upper layer cloud optical depth
3.2.35|table||||||Pa|Error in upper layer cloud top pressure
3.2.36|table||||||m|Error in upper layer cloud effective radius
3.2.37|table||||||Numeric|Lower layer cloud optical depth
3.2.38|table||||||Pa|Lower layer cloud top pressure
3.2.39|table||||||Numeric|Error in lower layer cloud optical depth
3.2.40|table||||||Pa|Error in lower layer cloud top pressure
3.3.0|table||||||%|Probability of encountering marginal visual flight rule conditions
3.3.1|table||||||%|Probability of encountering low instrument flight rule conditions
3.3.2|table||||||%|Probability of encountering instrument flight rule conditions
3.4.0|table||||||%|Volcanic ash probability
3.4.1|table||||||K|Volcanic ash cloud top temperature
3.4.2|table||||||Pa|Volcanic ash cloud top pressure
3.4.3|table||||||m|Volcanic ash cloud top height
3.4.4|table||||||Numeric|Volcanic ash cloud emissivity
3.4.5|table||||||Numeric|Volcanic ash effective absorption optical depth ratio
3.4.6|table||||||Numeric|Volcanic ash cloud optical depth
3.4.7|table||||||kg m-2|Volcanic ash column density
3.4.8|table||||||m|Volcanic ash particle effective radius
3.5.0|table||||||K|Interface sea-surface temperature
3.5.1|table||||||K|Skin sea-surface temperature
3.5.2|table||||||K|Sub-skin sea-surface temperature
3.5.3|table||||||K|Foundation sea-surface temperature
3.5.4|table||||||K|Estimated bias between sea-surface temperature and standard
3.5.5|table||||||K|Estimated standard deviation between sea surface temperature and standard
3.6.0|table||||||W m-2|Global solar irradiance
3.6.1|table||||||J m-2|Global solar exposure
3.6.2|table||||||W m-2|Direct solar irradiance
3.6.3|table||||||J m-2|Direct solar exposure
3.6.4|table||||||W m-2|Diffuse solar irradiance
3.6.5|table||||||J m-2|Diffuse solar exposure
3.192.0|7|||SBT122||7001304|K|Simulated Brightness Temperature for GOES 12, Channel 2
3.192.1|7|||SBT123||7001305|K|Simulated Brightness Temperature for GOES 12, Channel 3
3.192.2|7|||SBT124||7001306|K|Simulated Brightness Temperature for GOES 12, Channel 4
3.192.3|7|||SBT126||7001307|K|Simulated Brightness Temperature for GOES 12, Channel 6
3.192.4|7|||SBC123||7001298|Byte|Simulated Brightness Counts for GOES 12, Channel 3
3.192.5|7|||SBC124||7001299|Byte|Simulated Brightness Counts for GOES 12, Channel 4
3.192.6|7|||SBT112||7001300|K|Simulated Brightness Temperature for GOES 11, Channel 2
3.192.7|7|||SBT113||7001301|K|Simulated Brightness Temperature for GOES 11, Channel 3
3.192.8|7|||SBT114||7001302|K|Simulated Brightness Temperature for GOES 11, Channel 4
3.192.9|7|||SBT115||7001303|K|Simulated Brightness Temperature for GOES 11, Channel 5
3.192.10|7|||AMSRE9||7001297|K|Simulated Brightness Temperature for AMSRE on Aqua, Channel 9
3.192.11|7|||AMSRE10||7001294|K|Simulated Brightness Temperature for AMSRE on Aqua, Channel 10
3.192.12|7|||AMSRE11||7001295|K|Simulated Brightness Temperature for AMSRE on Aqua, Channel 11
3.192.13|7|||AMSRE12||7001296|K|Simulated Brightness Temperature for AMSRE on Aqua, Channel 12
3.192.14|7|||SRFA161||7001328|~|Simulated Reflectance Factor for ABI GOES-16, Band-1
3.192.15|7|||SRFA162||7001329|~|Simulated Reflectance Factor for ABI GOES-16, Band-2
3.192.16|7|||SRFA163||7001330|~|Simulated Reflectance Factor for ABI GOES-16, Band-3
3.192.17|7|||SRFA164||7001331|~|Simulated Reflectance Factor for ABI GOES-16, Band-4
3.192.18|7|||SRFA165||7001332|~|Simulated Reflectance Factor for ABI GOES-16, Band-5
3.192.19|7|||SRFA166||7001333|~|Simulated Reflectance Factor for ABI GOES-16, Band-6
3.192.20|7|||SBTA167||7001315|K|Simulated Brightness Temperature for ABI GOES-16, Band-7
3.192.21|7|||SBTA168||7001316|K|Simulated Brightness Temperature for ABI GOES-16, Band-8
3.192.22|7|||SBTA169||7001317|K|Simulated Brightness Temperature for ABI GOES-16, Band-9
3.192.23|7|||SBTA1610||7001308|K|Simulated Brightness Temperature for ABI GOES-16, Band-10
3.192.24|7|||SBTA1611||7001309|K|Simulated Brightness Temperature for ABI GOES-16, Band-11
3.192.25|7|||SBTA1612||7001310|K|Simulated Brightness Temperature for ABI GOES-16, Band-12
3.192.26|7|||SBTA1613||7001311|K|Simulated Brightness Temperature for ABI GOES-16, Band-13
3.192.27|7|||SBTA1614||7001312|K|Simulated Brightness Temperature for ABI GOES-16, Band-14
3.192.28|7|||SBTA1615||7001313|K|Simulated Brightness Temperature for ABI GOES-16, Band-15
3.192.29|7|||SBTA1616||7001314|K|Simulated Brightness Temperature for ABI GOES-16, Band-16
3.192.30|7|||SRFA171||7001334|~|Simulated Reflectance Factor for ABI GOES-17, Band-1
3.192.31|7|||SRFA172||7001335|~|Simulated Reflectance Factor for ABI GOES-17, Band-2
3.192.32|7|||SRFA173||7001336|~|Simulated Reflectance Factor for ABI GOES-17, Band-3
3.192.33|7|||SRFA174||7001337|~|Simulated Reflectance Factor for ABI GOES-17, Band-4
3.192.34|7|||SRFA175||7001338|~|Simulated Reflectance Factor for ABI GOES-17, Band-5
3.192.35|7|||SRFA176||7001339|~|Simulated Reflectance Factor for ABI GOES-17, Band-6
3.192.36|7|||SBTA177||7001325|K|Simulated Brightness Temperature for ABI GOES-17, Band-7
3.192.37|7|||SBTA178||7001326|K|Simulated Brightness Temperature for ABI GOES-17, Band-8
3.192.38|7|||SBTA179||7001327|K|Simulated Brightness Temperature for ABI GOES-17, Band-9
3.192.39|7|||SBTA1710||7001318|K|Simulated Brightness Temperature for ABI GOES-17, Band-10
3.192.40|7|||SBTA1711||7001319|K|Simulated Brightness Temperature for ABI GOES-17, Band-11
3.192.41|7|||SBTA1712||7001320|K|Simulated Brightness Temperature for ABI GOES-17, Band-12
3.192.42|7|||SBTA1713||7001321|K|Simulated Brightness Temperature for ABI GOES-17, Band-13
3.192.43|7|||SBTA1714||7001322|K|Simulated Brightness Temperature for ABI GOES-17, Band-14
3.192.44|7|||SBTA1715||7001323|K|Simulated Brightness Temperature for ABI GOES-17, Band-15
3.192.45|7|||SBTA1716||7001324|K|Simulated Brightness Temperature for ABI GOES-17, Band-16
4.0.0|table||||||K|Temperature
4.0.1|table||||||K|Electron temperature
4.0.2|table||||||K|Proton temperature
4.0.3|table||||||K|Ion temperature
4.0.4|table||||||K|Parallel temperature
4.0.5|table||||||K|Perpendicular temperature
4.1.0|table||||||m s-1|Velocity magnitude (speed)
4.1.1|table||||||m s-1|1st vector component of velocity (coordinate system dependent)
4.1.2|table||||||m s-1|2nd vector component of velocity (coordinate system dependent)
4.1.3|table||||||m s-1|3rd vector component of velocity (coordinate system dependent)
4.2.0|table||||||m-3|Particle number density
4.2.1|table||||||m-3|Electron density
4.2.2|table||||||m-3|Proton density
4.2.3|table||||||m-3|Ion density
4.2.4|table||||||TECU|Vertical total electron content
4.2.5|table||||||Hz|HF absorption frequency
4.2.6|table||||||dB|HF absorption
4.2.7|table||||||m|Spread F
4.2.8|table||||||m|h'F
4.2.9|table||||||Hz|Critical frequency
4.2.10|table||||||Hz|Maximal usable frequency (MUF)
4.2.11|table||||||m|Peak height (hm)
4.2.12|table||||||m-3|Peak density (Nm)
4.2.13|table||||||km|Equivalent slab thickness (tau)
4.3.0|table||||||T|Magnetic field magnitude
4.3.1|table||||||T|1st vector component of magnetic field
4.3.2|table||||||T|2nd vector component of magnetic field
4.3.3|table||||||T|3rd vector component of magnetic field
4.3.4|table||||||V m-1|Electric field magnitude
4.3.5|table||||||V m-1|1st vector component of electric field
4.3.6|table||||||V m-1|2nd vector component of electric field
4.3.7|table||||||V m-1|3rd vector component of electric field
4.4.0|table||||||(m2 s sr eV)-1|Proton flux (differential)
4.4.1|table||||||(m2 s sr )-1|Proton flux (integral)
4.4.2|table||||||(m2 s sr eV)-1|Electron flux (differential)
4.4.3|table||||||(m2 s sr)-1|Electron flux (integral)
4.4.4|table||||||(m2 s sr eV/nuc)-1|Heavy ion flux (differential)
4.4.5|table||||||(m2 s sr)-1|Heavy ion flux (integral)
4.4.6|table||||||h-1|Cosmic ray neutron flux
4.5.0|table||||||dB|Amplitude
4.5.1|table||||||rad|Phase
4.5.2|table||||||Hz|Frequency
4.5.3|table||||||m|Wavelength
4.6.0|table||||||W m-2|Integrated solar irradiance
4.6.1|table||||||W m-2|Solar X-ray flux (XRS long)
4.6.2|table||||||W m-2|Solar X-ray flux (XRS short)
4.6.3|table||||||W m-2|Solar EUV irradiance
4.6.4|table||||||W m-2 nm-1|Solar spectral irradiance
4.6.5|table||||||W m-2 Hz-1|F10.7
4.6.6|table||||||W m-2 Hz-1|Solar radio emissions
4.7.0|table||||||J m-2 s-1|Limb intensity
4.7.1|table||||||J m-2 s-1|Disk intensity
4.7.2|table||||||J m-2 s-1|Disk intensity day
4.7.3|table||||||J m-2 s-1|Disk intensity night
4.8.0|table||||||W sr-1 m-2|X-ray radiance
4.8.1|table||||||W sr-1 m-2|EUV radiance
4.8.2|table||||||W sr-1 m-2|H-alpha radiance
4.8.3|table||||||W sr-1 m-2|White light radiance
4.8.4|table||||||W sr-1 m-2|CaII-K radiance
4.8.5|table||||||W sr-1 m-2|White light coronagraph radiance
4.8.6|table||||||W sr-1 m-2|Heliospheric radiance
4.8.7|table||||||Numeric|Thematic mask
4.8.8|table||||||W m-2 sr-1 m-1|Solar induced chlorophyll fluorescence
4.8.254|98|7|localTablesVersion=1,valueOfFirstWavelength=7.4e-7,valueOfSecondWavelength=0,typeOfWavelengthInterval=11,is_aerosol_optical=1|sif740||228105|10**-6 W m**-2 sr**-1 m**-1|Solar induced Chlorophyll fluorescence at 740nm
4.8.254|98|7|localTablesVersion=1,valueOfFirstWavelength=7.55e-7,valueOfSecondWavelength=0,typeOfWavelengthInterval=11,is_aerosol_optical=1|sif755||228106|10**-6 W m**-2 sr**-1 m**-1|Solar induced Chlorophyll fluorescence at 755nm
4.8.254|98|7|localTablesVersion=1,valueOfFirstWavelength=7.71e-7,valueOfSecondWavelength=0,typeOfWavelengthInterval=11,is_aerosol_optical=1|sif771||228107|10**-6 W m**-2 sr**-1 m**-1|Solar induced Chlorophyll fluorescence at 771nm
4.8.254|98|7|localTablesVersion=1,valueOfFirstWavelength=7.57e-7,valueOfSecondWavelength=0,typeOfWavelengthInterval=11,is_aerosol_optical=1|sif757||228108|10**-6 W m**-2 sr**-1 m**-1|Solar induced Chlorophyll fluorescence at 757nm
4.9.0|table||||||S m-1|Pedersen conductivity
4.9.1|table||||||S m-1|Hall conductivity
4.9.2|table||||||S m-1|Parallel conductivity
4.10.0|table||||||rad|Scintillation index (sigma phi)
4.10.1|table||||||Numeric|Scintillation index S4
4.10.2|table||||||TECU/min|Rate of change of TEC index (ROTI)
4.10.3|table||||||Numeric|Disturbance ionosphere index spatial gradient (DIXSG)
4.10.4|table||||||TECU/min|Along arc TEC rate (AATR)
4.10.5|table||||||Numeric|Kp
4.10.6|table||||||nT|Equatorial disturbance storm time index (Dst)
4.10.7|table||||||nT|Auroral electrojet (AE)
10.0.0|78|||WVSP1||500020|Numeric|Wave spectra (1)
10.0.0|wmo|||wvsp1||3028|~|Wave spectra (1)
10.0.1|78|||WVSP2||500021|Numeric|Wave spectra (2)
10.0.1|wmo|||wvsp2||3029|~|Wave spectra (2)
10.0.2|78|||WVSP3||500022|Numeric|Wave spectra (3)
10.0.2|wmo|||wvsp3||3030|~|Wave spectra (3)
10.0.3|78|||SWH||500071|m|Significant height of combined wind waves and swell
10.0.3|98|5|productDefinitionTemplateNumber=5,typeOfFirstFixedSurface=101,valueOfLowerLimit=2,probabilityType=3|swhg2||131074|%|Significant wave height of at least 2 m
10.0.3|98|5|productDefinitionTemplateNumber=5,typeOfFirstFixedSurface=101,valueOfLowerLimit=4,probabilityType=3|swhg4||131075|%|Significant wave height of at least 4 m
10.0.3|98|5|productDefinitionTemplateNumber=5,typeOfFirstFixedSurface=101,valueOfLowerLimit=6,probabilityType=3|swhg6||131076|%|Significant wave height of at least 6 m
10.0.3|98|5|productDefinitionTemplateNumber=5,typeOfFirstFixedSurface=101,valueOfLowerLimit=8,probabilityType=3|swhg8||131077|%|Significant wave height of at least 8 m
10.0.3|wmo|||swh||140229|m|Significant height of combined wind waves and swell
10.0.4|78|||MDWW||500072|degree true|Direction of wind waves
10.0.4|wmo|||wvdir||260232|Degree true|Direction of wind waves
10.0.5|78|||SHWW||500073|m|Significant height of wind waves
10.0.5|wmo|||shww||140234|m|Significant height of wind waves
10.0.6|78|||MPWW||500074|s|Mean period of wind waves
10.0.6|wmo|||mpww||140236|s|Mean period of wind waves
10.0.7|78|||MDTS||500075|degree coming from|Direction of swell waves
10.0.7|wmo|||swdir||3104|Degree true|Direction of swell waves
10.0.8|78|||SHTS||500076|m|Significant height of swell waves
10.0.8|wmo|||swell||3105|m|Significant height of swell waves
10.0.9|78|||MPTS||500077|s|Mean period of swell waves
10.0.9|wmo|||swper||3106|s|Mean period of swell waves
10.0.10|78|||DIRPW||502938|Degree true|Primary wave direction
10.0.10|wmo|||dirpw||260233|Degree true|Primary wave direction
10.0.11|78|||PERPW||502939|s|Primary wave mean period
10.0.11|wmo|||perpw||260234|s|Primary wave mean period
10.0.12|78|||DIRSW||503019|Degree true|Secondary wave direction
10.0.12|wmo|||dirsw||3109|Degree true|Secondary wave direction
10.0.13|78|||PERSW||502940|s|Secondary wave mean period
10.0.13|wmo|||persw||260235|s|Secondary wave mean period
10.0.14|78|||MWD||500185|degree true|Direction of combined wind waves and swell
10.0.14|wmo|||mwd||140230|Degree true|Mean wave direction
10.0.15|78|||TM10||500191|s|Mean period of combined wind waves and swell
10.0.15|wmo|||mwp||140232|s|Mean wave period
10.0.16|78|||DRAG||503083|Numeric|Coefficient of drag with waves
10.0.16|table||||||-|Coefficient of drag with waves
10.0.17|78|||USTR||503082|m s-1|Friction velocity
10.0.17|wmo|||zust||228003|m s**-1|Friction velocity
10.0.18|table|||wstr|||N m-2|Wave stress
10.0.19|78|||STRS||503084|%|Normalized wave stress
10.0.19|table|||nwstr|||-|Normalized wave stress
10.0.20|78|||SQSL||503097||Meansquare slope
10.0.20|table|||mssw|||-|Mean square slope of waves
10.0.21|table|||ussd|||m/s|u-component surface Stokes drift
10.0.22|table|||vssd|||m/s|v-component surface Stokes drift
10.0.23|78|||MXWP||503095|s|Maximum wave period
10.0.23|table|||pmaxwh|||s|Period of maximum individual wave height
10.0.24|78|||MXWH||503094|m|Maximum individual wave height
10.0.24|table|||maxwh|||m|Maximum individual wave height
10.0.25|78|||TM01||500192|s|Inverse mean wave frequency
10.0.25|table|||imwf|||s|Inverse mean wave frequency
10.0.26|78|||TM1W||503085|s|Inverse mean frequency of wind waves
10.0.26|table|||imfww|||s|Inverse mean frequency of wind waves
10.0.27|78|||TM1S||503088|s|Inverse mean frequency of total swell
10.0.27|table|||imftsw|||s|Inverse mean frequency of total swell
10.0.28|78|||TM02||500193|s|Mean zero-crossing wave period
10.0.28|wmo|||mp2||140221|s|Mean zero-crossing wave period
10.0.29|78|||TM2W||503086|s|Mean zero-crossing period of wind waves
10.0.29|table|||mzpww|||s|Mean zero-crossing period of wind waves
10.0.30|78|||TM2S||503089|s|Inverse mean zero crossing period of total swell
10.0.30|table|||mzptsw|||s|Mean zero-crossing period of total swell
10.0.31|78|||SPRD||500194|degree true|Wave directional width
10.0.31|table|||wdirw|||-|Wave directional width
10.0.32|78|||SPRW||503087|s|Directional width of wind waves
10.0.32|table|||dirwww|||-|Directional width of wind waves
10.0.33|78|||SPRS||503090|degree|Directional width of total swell
10.0.33|table|||dirwts|||-|Directional width of total swell
10.0.34|78|||PP1D||500190|s|Peak wave period
10.0.34|wmo|||pp1d||140231|s|Peak wave period
10.0.35|78|||PPWW||500189|s|Peak period of wind waves
10.0.35|table|||pperww|||s|Peak period of wind waves
10.0.36|78|||PPTS||500187|s|Peak period of total swell
10.0.36|table|||pperts|||s|Peak period of total swell
10.0.37|table|||altwh|||m|Altimeter wave height
10.0.38|table|||alcwh|||m|Altimeter corrected wave height
10.0.39|table|||alrrc|||-|Altimeter range relative correction
10.0.40|table|||mnwsow|||m/s|10-metre neutral wind speed over waves
10.0.41|table|||mwdirw|||deg|10-metre wind direction over waves
10.0.42|table|||wesp|||m2 s rad-1|Wave energy spectrum
10.0.43|78|||SKUR||503092||Spectral kurtosis
10.0.43|table|||kssew|||-|Kurtosis of the sea-surface elevation due to waves
10.0.44|78|||BEFI||503093||Benjamin-Feir index
10.0.44|table|||beninx|||-|Benjamin-Feir index
10.0.45|78|||GODA||503091|s-1|Goda peakedness parameter
10.0.45|table|||spftr|||/s|Spectral peakedness factor
10.0.46|table||||||deg|Peak wave direction
10.0.47|table||||||m|Significant wave height of first swell partition
10.0.48|table||||||m|Significant wave height of second swell partition
10.0.49|table||||||m|Significant wave height of third swell partition
10.0.50|table||||||s|Mean wave period of first swell partition
10.0.51|table||||||s|Mean wave period of second swell partition
10.0.52|table||||||s|Mean wave period of third swell partition
10.0.53|table||||||deg|Mean wave direction of first swell partition
10.0.54|table||||||deg|Mean wave direction of second swell partition
10.0.55|table||||||deg|Mean wave direction of third swell partition
10.0.56|table||||||-|Wave directional width of first swell partition
10.0.57|table||||||-|Wave directional width of second swell partition
10.0.58|table||||||-|Wave directional width of third swell partition
10.0.59|table||||||-|Wave frequency width of first swell partition
10.0.60|table||||||-|Wave frequency width of second swell partition
10.0.61|table||||||-|Wave frequency width of third swell partition
10.0.62|table||||||-|Wave frequency width
10.0.63|table||||||-|Frequency width of wind waves
10.0.64|table||||||-|Frequency width of total swell
10.0.65|table||||||s|Peak wave period of first swell partition
10.0.66|table||||||s|Peak wave period of second swell partition
10.0.67|table||||||s|Peak wave period of third swell partition
10.0.68|table||||||degree true|Peak wave direction of first swell partition
10.0.69|table||||||degree true|Peak wave direction of second swell partition
10.0.70|table||||||degree true|Peak wave direction of third swell partition
10.0.71|table||||||degree true|Peak direction of wind waves
10.0.72|table||||||degree true|Peak direction of total swell
10.0.73|table||||||fraction|Whitecap fraction
10.0.192|7|||wstp||260486|~|Wave Steepness
10.0.193|7|||wleng|||0|Wave Length
10.0.201|78|||PFRQ||503096|Hz|Peak frequency (interpolated)
10.1.0|78|||CURD||500598|degree true|Current Direction
10.1.0|wmo|||dirc||260236|Degree true|Current direction
10.1.1|78|||CURS||500599|m s-1|Current Speed
10.1.1|wmo|||spc||260237|m s**-1|Current speed
10.1.2|78|||UCURR||502958|m s-1|U-component of current
10.1.2|wmo|1|typeOfFirstFixedSurface=160|uoe|ocu|151131|m s**-1|Eastward sea water velocity|eastward_sea_water_velocity
10.1.2|wmo|||ucurr||3049|m s**-1|U-component of current
10.1.3|78|||VCURR||502959|m s-1|V-component of current
10.1.3|wmo|1|typeOfFirstFixedSurface=160|von|ocv|151132|m s**-1|Northward sea water velocity|northward_sea_water_velocity
10.1.3|wmo|||vcurr||3050|m s**-1|V-component of current
10.1.4|table|||ripcop|||%|Rip current occurrence probability
10.1.5|table||||||m s-1|Eastward current
10.1.6|table||||||m s-1|Northward current
10.1.192|7|||omlu||260487|m s**-1|Ocean Mixed Layer U Velocity
10.1.193|7|||omlv||260488|m s**-1|Ocean Mixed Layer V Velocity
10.1.194|7|||ubaro||260489|m s**-1|Barotropic U velocity
10.1.195|7|||vbaro||260490|m s**-1|Barotropic V velocity
10.2.0|78|||FR_ICE||500069|Proportion|Sea Ice Cover ( 0= free, 1=cover)
10.2.0|wmo|1|typeOfFirstFixedSurface=1|siconc|ci|31|(0 - 1)|Sea ice area fraction|sea_ice_area_fraction
10.2.0|wmo|6|typeOfFirstFixedSurface=174,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0|siconc||262001|Fraction|Sea ice area fraction
10.2.0|wmo|7|typeOfFirstFixedSurface=174,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_siconc||263001|Fraction|Time-mean sea ice area fraction
10.2.0|table|||icec|||Proportion|Ice cover
10.2.1|78|||H_ICE||500070|m|Sea Ice Thickness
10.2.1|wmo|6|typeOfFirstFixedSurface=174,typeOfSecondFixedSurface=176,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0|sithick||262000|m|Sea ice thickness
10.2.1|wmo|7|typeOfFirstFixedSurface=174,typeOfSecondFixedSurface=176,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_sithick||263000|m|Time-mean sea ice thickness
10.2.1|table|||icetk|||m|Ice thickness
10.2.2|78|||DICED||503012|Degree true|Direction of ice drift
10.2.2|wmo|||diced||3093|Degree true|Direction of ice drift
10.2.3|78|||SICED||503013|m s-1|Speed of ice drift
10.2.3|wmo|||siced||3094|m s**-1|Speed of ice drift
10.2.4|78|||UICE||503014|m s-1|U-component of ice drift
10.2.4|wmo|6|typeOfFirstFixedSurface=174,typeOfSecondFixedSurface=176,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0|siue||262003|m s**-1|X-component of sea ice velocity
10.2.4|wmo|7|typeOfFirstFixedSurface=174,typeOfSecondFixedSurface=176,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_siue||263003|m s**-1|Time-mean X-component of sea ice velocity
10.2.4|table|||uice|||m/s|u-component of ice drift
10.2.5|78|||VICE||503015|m s-1|V-component of ice drift
10.2.5|wmo|6|typeOfFirstFixedSurface=174,typeOfSecondFixedSurface=176,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0|sivn||262004|m s**-1|Y-component of sea ice velocity
10.2.5|wmo|7|typeOfFirstFixedSurface=174,typeOfSecondFixedSurface=176,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_sivn||263004|m s**-1|Time-mean Y-component of sea ice velocity
10.2.5|table|||vice|||m/s|v-component of ice drift
10.2.6|78|||ICEG||503016|m s-1|Ice growth rate
10.2.6|wmo|6|typeOfFirstFixedSurface=174,typeOfSecondFixedSurface=176,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0|sigrowth||262007|m s**-1|Sea ice growth
10.2.6|wmo|7|typeOfFirstFixedSurface=174,typeOfSecondFixedSurface=176,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_sigrowth||263007|m s**-1|Time-mean sea ice growth
10.2.6|table|||iceg|||m/s|Ice growth rate
10.2.7|78|||ICED||503017|s-1|Ice divergence
10.2.7|wmo|||iced||3098|s**-1|Ice divergence
10.2.8|78|||T_ICE||500172|K|Sea Ice Temperature
10.2.8|wmo|6|typeOfFirstFixedSurface=174,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0|sitemptop||262006|K|Sea ice surface temperature
10.2.8|wmo|7|typeOfFirstFixedSurface=174,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_sitemptop||263006|K|Time-mean sea ice surface temperature
10.2.8|table|||icet|||K|Ice temperature
10.2.9|table|||iceprs|||Pa m|Module of ice internal pressure
10.2.10|table|||zvcicep|||Pa m|Zonal vector component of vertically integrated ice internal pressure
10.2.11|table|||mvcicep|||Pa m|Meridional vector component of vertically integrated ice internal pressure
10.2.12|table|||cices|||N/m|Compressive ice strength
10.2.13|table||||||K|Snow temperature (over sea ice)
10.2.14|wmo|6|typeOfFirstFixedSurface=174,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0|sialb||262005|Fraction|Sea ice albedo
10.2.14|wmo|7|typeOfFirstFixedSurface=174,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_sialb||263005|Fraction|Time-mean sea ice albedo
10.2.14|table||||||Numeric|Albedo
10.2.15|table||||||m3 m-2|Sea ice volume per unit area
10.2.16|table||||||m3 m-2|Snow volume over sea ice per unit area
10.2.17|table||||||J m-2|Sea ice heat content
10.2.18|table||||||J m-2|Snow over sea ice heat content
10.2.19|table||||||m|Ice freeboard thickness
10.2.20|table||||||fraction|Ice melt pond fraction
10.2.21|table||||||m|Ice melt pond depth
10.2.22|table||||||m3 m-2|Ice melt pond volume per unit area
10.2.23|table||||||s-1|Sea ice fraction tendency due to parameterization
10.2.192|98|7|localTablesVersion=1,typeOfFirstFixedSurface=173,typeOfSecondFixedSurface=175,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0|sisnthick||262002|m|Snow thickness over sea ice
10.2.192|98|8|localTablesVersion=1,typeOfFirstFixedSurface=173,typeOfSecondFixedSurface=175,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_sisnthick||263002|m|Time-mean snow thickness over sea ice
10.3.0|78|||T_SEA||500475|K|Water temperature
10.3.0|wmo|1|typeOfFirstFixedSurface=1|sst||34|K|Sea surface temperature
10.3.0|wmo|6|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0|tos||262101|K|Sea surface temperature
10.3.0|wmo|7|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_tos||263101|K|Time-mean sea surface temperature
10.3.0|table|||wtmp|||K|Water temperature
10.3.1|78|||DSLM||502941|m|Deviation of sea level from mea
10.3.1|wmo|6|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0|zos||262124|m|Sea surface height|sea_surface_height_above_geoid
10.3.1|wmo|7|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_zos||263124|m|Time-mean sea surface height
10.3.1|table|||dslm|||m|Deviation of sea level from mean
10.3.2|table|||ch|||-|Heat exchange coefficient
10.3.3|wmo|6|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0|sos||262100|Numeric|Sea surface salinity|sea_surface_salinity
10.3.3|wmo|7|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_sos||263100|Numeric|Time-mean sea surface salinity
10.3.3|table||||||Numeric|Practical salinity
10.3.4|wmo|6|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0|hfds||262108|W m**-2|Surface downward heat flux
10.3.4|wmo|7|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_hfds||263108|W m**-2|Time-mean surface downward heat flux
10.3.4|table||||||W m-2|Downward heat flux
10.3.5|wmo|6|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0|tauuoe||262110|N m**-2|Eastward surface stress
10.3.5|wmo|7|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_tauuoe||263110|N m**-2|Time-mean eastward surface stress
10.3.5|table|||tauuoe||262110|N m**-2|Eastward surface stress
10.3.6|wmo|6|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0|tauvon||262109|N m**-2|Northward surface stress
10.3.6|wmo|7|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_tauvon||263109|N m**-2|Time-mean northward surface stress
10.3.6|table|||tauvon||262109|N m**-2|Northward surface stress
10.3.7|wmo|6|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0|tauuo||262112|N m**-2|X-component of surface stress
10.3.7|wmo|7|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_tauuo||263112|N m**-2|Time-mean X-component of surface stress
10.3.7|table||||||N m-2|x-component surface stress
10.3.8|wmo|6|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0|tauvo||262111|N m**-2|Y-component of surface stress
10.3.8|wmo|7|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_tauvo||263111|N m**-2|Time mean Y-component of surface stress
10.3.8|table||||||N m-2|y-component surface stress
10.3.9|wmo|6|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0|tstheig||262127|m|Thermosteric change in sea surface height
10.3.9|wmo|7|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_tstheig||263127|m|Time-mean thermosteric change in sea surface height
10.3.9|table|||tstheig||262127|m|Thermosteric change in sea surface height
10.3.10|wmo|6|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0|hstheig||262126|m|Halosteric change in sea surface height
10.3.10|wmo|7|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_hstheig||263126|m|Time-mean halosteric change in sea surface height
10.3.10|table|||hstheig||262126|m|Halosteric change in sea surface height
10.3.11|wmo|6|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0|stheig||262125|m|Steric change in sea surface height
10.3.11|wmo|7|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_stheig||263125|m|Time-mean steric change in sea surface height
10.3.11|table|||stheig||262125|m|Steric change in sea surface height
10.3.12|table||||||kg m-2 s-1|Sea salt flux
10.3.13|table||||||kg m-2 s-1|Net upward water flux
10.3.14|table||||||m s-1|Eastward surface water velocity
10.3.15|table||||||m s-1|Northward surface water velocity
10.3.16|table||||||m s-1|x-component of surface water velocity
10.3.17|table||||||m s-1|y-component of surface water velocity
10.3.18|table||||||W m-2|Heat flux correction
10.3.19|table||||||m s-1|Sea surface height tendency due to parameterization
10.3.192|7|||surge||260491|m|Storm Surge
10.3.192|78|||SST_IC||500573|C|Sea surface temperature interpolated in time in C
10.3.193|7|||etsrg||260492|m|Extra Tropical Storm Surge
10.3.194|7|||elevhtml||260493|m|Ocean Surface Elevation Relative to Geoid
10.3.195|7|||sshg||260494|m|Sea Surface Height Relative to Geoid
10.3.196|7|||p2omlt||260495|kg m**-3|Ocean Mixed Layer Potential Density (Reference 2000m)<br
10.3.197|7|||aohflx||260496|W m**-2|Net Air-Ocean Heat Flux
10.3.198|7|||ashfl||260497|W m**-2|Assimilative Heat Flux
10.3.199|7|||sstt||260498|degreeperday|Surface Temperature Trend
10.3.200|7|||ssst||260499|psuperday|Surface Salinity Trend
10.3.201|7|||keng||260500|J kg**-1|Kinetic Energy
10.3.202|7|||sltfl||260501|kg (m**2 s**-1)**-1|Salt Flux
10.3.203|7|||lch||||Heat Exchange Coefficient
10.3.242|7|||tcsrg20|||m|20% Tropical Cyclone Storm Surge Exceedance
10.3.243|7|||tcsrg30|||m|30% Tropical Cyclone Storm Surge Exceedance
10.3.244|7|||tcsrg40|||m|40% Tropical Cyclone Storm Surge Exceedance
10.3.245|7|||tcsrg50|||m|50% Tropical Cyclone Storm Surge Exceedance
10.3.246|7|||tcsrg60|||m|60% Tropical Cyclone Storm Surge Exceedance
10.3.247|7|||tcsrg70|||m|70% Tropical Cyclone Storm Surge Exceedance
10.3.248|7|||tcsrg80|||m|80% Tropical Cyclone Storm Surge Exceedance
10.3.249|7|||tcsrg90|||m|90% Tropical Cyclone Storm Surge Exceedance
10.3.250|7|||etcwl|||m|Extra Tropical Storm Surge Combined Surge and Tide
10.3.251|7|||tide|||m|Tide
10.3.252|7|||erosnp|||%|Erosion Occurrence Probability
10.3.253|7|||owashp|||%|Overwash Occurrence Probability
10.4.0|78|||MTHD||502966|m|Main thermocline depth
10.4.0|wmo|6|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0|thcline||262128|m|Thermocline depth
10.4.0|wmo|7|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_thcline||263128|m|Time-mean thermocline depth
10.4.0|table|||mthd|||m|Main thermocline depth
10.4.1|78|||MTHA||502967|m|Main thermocline anomaly
10.4.1|wmo|||mtha||3070|m|Main thermocline anomaly
10.4.2|78|||TTHDP||502965|m|Transient thermocline depth
10.4.2|wmo|||tthdp||3068|m|Transient thermocline depth
10.4.3|78|||S||503011|kg kg-1|Salinity
10.4.3|wmo|||s||3088|kg kg**-1|Salinity
10.4.4|table|||ovhd|||m2/s|Ocean vertical heat diffusivity
10.4.5|table|||ovsd|||m2/s|Ocean vertical salt diffusivity
10.4.6|table|||ovmd|||m2/s|Ocean vertical momentum diffusivity
10.4.7|table|||bathy|||m|Bathymetry
10.4.11|table|||sfsalp|||-|Shape factor with respect to salinity profile
10.4.12|table|||sftmpp|||-|Shape factor with respect to temperature profile in thermocline
10.4.13|table|||acwsrd|||/m|Attenuation coefficient of water with respect to solar radiation
10.4.14|78|||DPTH||503081|m|Water depth
10.4.14|wmo|6|typeOfFirstFixedSurface=20,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=287.15,valueOfSecondFixedSurface=0|t14d||262102|m|Depth of 14 C isotherm
10.4.14|wmo|6|typeOfFirstFixedSurface=20,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=290.15,valueOfSecondFixedSurface=0|t17d||262103|m|Depth of 17 C isotherm
10.4.14|wmo|6|typeOfFirstFixedSurface=20,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=293.15,valueOfSecondFixedSurface=0|t20d||262104|m|Depth of 20 C isotherm|depth_of_isosurface_of_sea_water_potential_temperature
10.4.14|wmo|6|typeOfFirstFixedSurface=20,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=299.15,valueOfSecondFixedSurface=0|t26d||262105|m|Depth of 26 C isotherm
10.4.14|wmo|6|typeOfFirstFixedSurface=20,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=301.15,valueOfSecondFixedSurface=0|t28d||262106|m|Depth of 28 C isotherm
10.4.14|wmo|6|typeOfFirstFixedSurface=169,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0.01,valueOfSecondFixedSurface=0|mlotst010||262113|m|Ocean mixed layer depth defined by sigma theta 0.01 kg m-3|ocean_mixed_layer_thickness_defined_by_sigma_theta
10.4.14|wmo|6|typeOfFirstFixedSurface=169,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0.03,valueOfSecondFixedSurface=0|mlotst030||262114|m|Ocean mixed layer depth defined by sigma theta 0.03 kg m-3
10.4.14|wmo|6|typeOfFirstFixedSurface=169,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0.125,valueOfSecondFixedSurface=0|mlotst125||262115|m|Ocean mixed layer depth defined by sigma theta 0.125 kg m-3
10.4.14|wmo|6|typeOfFirstFixedSurface=170,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0.2,valueOfSecondFixedSurface=0|mlott02||262116|m|Ocean mixed layer depth defined by temperature 0.2 C
10.4.14|wmo|6|typeOfFirstFixedSurface=170,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0.5,valueOfSecondFixedSurface=0|mlott05||262117|m|Ocean mixed layer depth defined by temperature 0.5 C
10.4.14|wmo|7|typeOfFirstFixedSurface=20,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=287.15,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_t14d||263102|m|Time-mean depth of 14 C isotherm
10.4.14|wmo|7|typeOfFirstFixedSurface=20,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=290.15,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_t17d||263103|m|Time-mean depth of 17 C isotherm
10.4.14|wmo|7|typeOfFirstFixedSurface=20,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=293.15,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_t20d||263104|m|Time-mean depth of 20 C isotherm
10.4.14|wmo|7|typeOfFirstFixedSurface=20,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=299.15,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_t26d||263105|m|Time-mean depth of 26 C isotherm
10.4.14|wmo|7|typeOfFirstFixedSurface=20,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=301.15,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_t28d||263106|m|Time-mean depth of 28 C isotherm
10.4.14|wmo|7|typeOfFirstFixedSurface=169,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0.01,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_mlotst010||263113|m|Time-mean ocean mixed layer depth defined by sigma theta 0.01 kg m-3
10.4.14|wmo|7|typeOfFirstFixedSurface=169,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0.03,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_mlotst030||263114|m|Time-mean ocean mixed layer depth defined by sigma theta 0.03 kg m-3
10.4.14|wmo|7|typeOfFirstFixedSurface=169,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0.125,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_mlotst125||263115|m|Time-mean ocean mixed layer depth defined by sigma theta 0.125 kg m-3
10.4.14|wmo|7|typeOfFirstFixedSurface=170,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0.2,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_mlott02||263116|m|Time-mean ocean mixed layer depth defined by temperature 0.2 C
10.4.14|wmo|7|typeOfFirstFixedSurface=170,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=0.5,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_mlott05||263117|m|Time-mean ocean mixed layer depth defined by temperature 0.5 C
10.4.14|table|||wdepth|||m|Water depth
10.4.15|wmo|6|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=160,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=300|mswt300m||151127|K|Mean sea water temperature in the upper 300 m
10.4.15|table|||wtmpss|||K|Water temperature
10.4.16|table||||||kg m-3|Water density (rho)
10.4.17|table||||||kg m-3|Water density anomaly (sigma)
10.4.18|wmo|2|typeOfFirstFixedSurface=168,typeOfSecondFixedSurface=168|thetao||262501|K|Sea water potential temperature
10.4.18|wmo|3|typeOfFirstFixedSurface=168,typeOfSecondFixedSurface=168,typeOfStatisticalProcessing=0|avg_thetao||263501|K|Time-mean sea water potential temperature
10.4.18|table||||||K|Water potential temperature (theta)
10.4.19|table||||||kg m-3|Water potential density (rho theta)
10.4.20|wmo|2|typeOfFirstFixedSurface=168,typeOfSecondFixedSurface=168|sigmat||262502|kg m**-3|Sea water sigma theta
10.4.20|wmo|3|typeOfFirstFixedSurface=168,typeOfSecondFixedSurface=168,typeOfStatisticalProcessing=0|avg_sigmat||263502|kg m**-3|Time-mean sea water sigma theta
10.4.20|table||||||kg m-3|Water potential density anomaly (sigma theta)
10.4.21|wmo|6|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=160,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=300|sc300m||262118|10**-3 m**-2|Vertically-integrated sea water practical salinity in the upper 300 m
10.4.21|wmo|6|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=160,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=700|sc700m||262119|10**-3 m**-2|Vertically-integrated sea water practical salinity in the upper 700 m
10.4.21|wmo|6|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=9,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0|scbtm||262120|10**-3 m**-2|Total column sea water practical salinity
10.4.21|wmo|2|typeOfFirstFixedSurface=168,typeOfSecondFixedSurface=168|so||262500|10**-3|Sea water practical salinity
10.4.21|wmo|7|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=160,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=300,typeOfStatisticalProcessing=0|avg_sc300m||263118|10**-3 m**-2|Time-mean vertically-integrated sea water practical salinity in the upper 300 m
10.4.21|wmo|7|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=160,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=700,typeOfStatisticalProcessing=0|avg_sc700m||263119|10**-3 m**-2|Time-mean vertically-integrated sea water practical salinity in the upper 700 m
10.4.21|wmo|7|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=9,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_scbtm||263120|10**-3 m**-2|Time-mean total column sea water practical salinity
10.4.21|wmo|3|typeOfFirstFixedSurface=168,typeOfSecondFixedSurface=168,typeOfStatisticalProcessing=0|avg_so||263500|10**-3|Time-mean sea water practical salinity
10.4.21|table||||||Numeric|Practical salinity
10.4.22|wmo|6|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=160,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=300|hc300m||262121|J m**-2|Vertically-integrated heat content in the upper 300 m
10.4.22|wmo|6|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=160,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=700|hc700m||262122|J m**-2|Vertically-integrated heat content in the upper 700 m
10.4.22|wmo|6|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=9,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0|hcbtm||262123|J m**-2|Total column of heat content
10.4.22|wmo|7|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=160,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=300,typeOfStatisticalProcessing=0|avg_hc300m||263121|J m**-2|Time-mean vertically-integrated heat content in the upper 300 m
10.4.22|wmo|7|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=160,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=700,typeOfStatisticalProcessing=0|avg_hc700m||263122|J m**-2|Time-mean vertically-integrated heat content in the upper 700 m
10.4.22|wmo|7|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=9,valueOfFirstFixedSurface=0,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_hcbtm||263123|J m**-2|Time-mean total column heat content
10.4.22|table||||||J m-2|Water column-integrated heat content
10.4.23|wmo|2|typeOfFirstFixedSurface=168,typeOfSecondFixedSurface=168|uoe||262506|m s**-1|Eastward sea water velocity
10.4.23|wmo|3|typeOfFirstFixedSurface=168,typeOfSecondFixedSurface=168,typeOfStatisticalProcessing=0|avg_uoe||263506|m s**-1|Time-mean eastward sea water velocity
10.4.23|table||||||m s-1|Eastward water velocity
10.4.24|wmo|2|typeOfFirstFixedSurface=168,typeOfSecondFixedSurface=168|von||262505|m s**-1|Northward sea water velocity
10.4.24|wmo|3|typeOfFirstFixedSurface=168,typeOfSecondFixedSurface=168,typeOfStatisticalProcessing=0|avg_von||263505|m s**-1|Time-mean northward sea water velocity
10.4.24|table||||||m s-1|Northward water velocity
10.4.25|wmo|2|typeOfFirstFixedSurface=168,typeOfSecondFixedSurface=168|uo||262504|m s**-1|X-component of sea water velocity
10.4.25|wmo|3|typeOfFirstFixedSurface=168,typeOfSecondFixedSurface=168,typeOfStatisticalProcessing=0|avg_uo||263504|m s**-1|Time-mean X-component of sea water velocity
10.4.25|table||||||m s-1|x-component water velocity
10.4.26|wmo|2|typeOfFirstFixedSurface=168,typeOfSecondFixedSurface=168|vo||262503|m s**-1|Y-component of sea water velocity
10.4.26|wmo|3|typeOfFirstFixedSurface=168,typeOfSecondFixedSurface=168,typeOfStatisticalProcessing=0|avg_vo||263503|m s**-1|Time-mean Y-component of sea water velocity
10.4.26|table||||||m s-1|y-component water velocity
10.4.27|wmo|2|typeOfFirstFixedSurface=168,typeOfSecondFixedSurface=168|wo||262507|m s**-1|Upward sea water velocity
10.4.27|wmo|3|typeOfFirstFixedSurface=168,typeOfSecondFixedSurface=168,typeOfStatisticalProcessing=0|avg_wo||263507|m s**-1|Time-mean upward sea water velocity
10.4.27|table||||||m s-1|Upward water velocity
10.4.28|table||||||m2 s-1|Vertical eddy diffusivity
10.4.29|table||||||m|Bottom pressure equivalent height
10.4.30|table||||||kg m-2 s-1|Fresh water flux into sea water from rivers
10.4.31|table||||||kg m-2 s-1|Fresh water flux correction
10.4.32|table||||||g kg-1 m-2 s-1|Virtual salt flux into sea water
10.4.33|table||||||g kg-1 m-2 s-1|Virtual salt flux correction
10.4.34|table||||||K s-1|Sea water temperature tendency due to Newtonian relaxation
10.4.35|table||||||g kg-1 s-1|Sea water salinity tendency due to Newtonian relaxation
10.4.36|table||||||K s-1|Sea water temperature tendency due to parameterization
10.4.37|table||||||g kg-1 s-1|Sea water salinity tendency due to parameterization
10.4.38|table||||||m-2 s-1|Eastward sea water velocity tendency due to parameterization
10.4.39|table||||||m-2 s-1|Northward sea water velocity tendency due to parameterization
10.4.40|table||||||K s-1|Sea water temperature tendency due to direct bias correction
10.4.41|table||||||g kg-1 s-1|Sea water salinity tendency due to direct bias correction
10.4.192|7|||wtmpc||260502|deg C|3-D Temperature
10.4.193|7|||salin||260503|~|3-D Salinity
10.4.194|7|||bkeng||260504|J kg**-1|Barotropic Kinetic Energy
10.4.195|7|||dbss||260505|m|Geometric Depth Below Sea Surface
10.4.196|7|||intfd||260506|m|Interface Depths
10.4.197|7|||ohc||260507|Jm-2|Ocean Heat Content
10.191.0|78|||TSEC||502942|s|Seconds prior to initial reference time (defined in Section 1)
10.191.0|wmo|||tsec||260241|s|Seconds prior to initial reference time (defined in Section 1)
10.191.1|table|||mosf|||m3/s|Meridional overturning stream function
10.191.3|table||||||d|Days since last observation
10.191.4|wmo|6|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=5,valueOfSecondFixedSurface=0|stfbarot||262107|m**3 s**-1|Barotropic stream function
10.191.4|wmo|7|typeOfFirstFixedSurface=160,typeOfSecondFixedSurface=255,valueOfFirstFixedSurface=5,valueOfSecondFixedSurface=0,typeOfStatisticalProcessing=0|avg_stfbarot||263107|m**3 s**-1|Time-mean barotropic stream function
10.191.4|table|||stfbarot||262107|m**3 s**-1|Barotropic stream function
20.0.0|wmo|||utci||261001|K|Universal thermal climate index
20.0.1|wmo|||mrt||261002|K|Mean radiant temperature
20.0.2|wmo|||wbgt||261014|K|Wet bulb globe temperature
20.0.3|wmo|||gt||261015|K|Globe temperature
20.0.4|wmo|||hmdx||261016|K|Humidex
20.0.5|wmo|||efft||261017|K|Effective temperature
20.0.6|wmo|||nefft||261018|K|Normal effective temperature
20.0.7|wmo|||sefft||261019|K|Standard effective temperature
20.0.8|wmo|||peqt||261020|K|Physiological equivalent temperature
20.1.0|wmo|||mal_cases_frac||261003|Fraction|Fraction of Malaria cases
20.1.1|wmo|||mal_prot_ratio||261004|Fraction|Malaria circumsporozoite protein ratio
20.1.2|wmo|||mal_innoc_rate||261005|Bites per day per person|Plasmodium falciparum entomological inoculation rate
20.1.3|wmo|||mal_hbite_rate||261006|Bites per day per person|Human bite rate by anopheles vectors
20.1.4|wmo|||mal_immun_ratio||261007|Fraction|Malaria immunity ratio
20.1.5|wmo|||mal_infect_ratio||261008|Fraction|Falciparum parasite ratio
20.1.6|wmo|||mal_infect_d10_ratio||261009|Fraction|Detectable falciparum parasite ratio (after day 10)
20.1.7|wmo|||mal_host_ratio||261010|Fraction|Anopheles vector to host ratio
20.1.8|wmo|||mal_vect_dens||261011|Number m**-2|Anopheles vector density
20.1.9|wmo|||mal_hab_frac||261012|Fraction|Fraction of malarial vector reproductive habitat
20.2.0|wmo|||pop_dens||261013|Person m**-2|Population density
192.128.8|old|||sro||8|m|Surface runoff
192.128.21|old|||uctp||21|K|Unbalanced component of temperature
192.128.22|old|||ucln||22|~|Unbalanced component of logarithm of surface pressure
192.128.23|old|||ucdv||23|s**-1|Unbalanced component of divergence
192.128.31|old|||ci||31|(0 - 1)|Sea-ice cover
192.128.32|old|||asn||32|(0 - 1)|Snow albedo
192.128.33|old|||rsn||33|kg m**-3|Snow density
192.128.34|old|||sst||34|K|Sea surface temperature
192.128.44|old|||es||44|m of water equivalent|Snow evaporation
192.128.45|old|||smlt||45|m of water equivalent|Snowmelt
192.128.47|old|||dsrp||47|J m**-2|Direct solar radiation
192.128.50|old|||lspf||50|s|Large-scale precipitation fraction
192.128.57|old|||uvb||57|J m**-2|Downward UV radiation at the surface
192.128.58|old|||par||58|J m**-2|Photosynthetically active radiation at the surface
192.128.78|old|||tclw||78|kg m**-2|Total column cloud liquid water
192.128.79|old|||tciw||79|kg m**-2|Total column cloud ice water
192.128.137|old|||tcwv||137|kg m**-2|Total column vertically-integrated water vapour|lwe_thickness_of_atmosphere_mass_content_of_water_vapor
192.128.142|old|||lsp||142|m|Large-scale precipitation|lwe_thickness_of_stratiform_precipitation_amount
192.128.144|old|||sf||144|m of water equivalent|Snowfall|lwe_thickness_of_snowfall_amount
192.128.159|old|||blh||159|m|Boundary layer height
192.128.164|old|||tcc||164|(0 - 1)|Total cloud cover|cloud_area_fraction
192.128.169|old|||ssrd||169|J m**-2|Surface solar radiation downwards
192.128.175|old|||strd||175|J m**-2|Surface thermal radiation downwards
192.128.178|old|||tsr||178|J m**-2|Top net solar radiation|toa_net_upward_shortwave_flux
192.128.180|old|||ewss||180|N m**-2 s|Eastward turbulent surface stress
192.128.181|old|||nsss||181|N m**-2 s|Northward turbulent surface stress
192.128.182|old|||e||182|m of water equivalent|Evaporation|lwe_thickness_of_water_evaporation_amount
192.128.186|old|||lcc||186|(0 - 1)|Low cloud cover
192.128.187|old|||mcc||187|(0 - 1)|Medium cloud cover
192.128.188|old|||hcc||188|(0 - 1)|High cloud cover
192.128.195|old|||lgws||195|N m**-2 s|Eastward gravity wave surface stress
192.128.196|old|||mgws||196|N m**-2 s|Northward gravity wave surface stress
192.128.197|old|||gwd||197|J m**-2|Gravity wave dissipation
192.128.205|old|||ro||205|m|Runoff
192.128.208|old|||tsrc||208|J m**-2|Top net solar radiation, clear sky
192.128.209|old|||ttrc||209|J m**-2|Top net thermal radiation, clear sky
192.128.210|old|||ssrc||210|J m**-2|Surface net solar radiation, clear sky|surface_net_downward_shortwave_flux_assuming_clear_sky
192.128.211|old|||strc||211|J m**-2|Surface net thermal radiation, clear sky|surface_net_downward_longwave_flux_assuming_clear_sky
192.128.212|old|||tisr||212|J m**-2|TOA incident solar radiation
192.128.229|old|||iews||229|N m**-2|Instantaneous eastward turbulent surface stress
192.128.230|old|||inss||230|N m**-2|Instantaneous northward turbulent surface stress
192.128.231|old|||ishf||231|W m**-2|Instantaneous surface sensible heat flux
192.128.232|old|||ie||232|kg m**-2 s**-1|Instantaneous moisture flux
192.128.238|old|||tsn||238|K|Temperature of snow layer|temperature_in_surface_snow
192.131.60|old|||tpg1||131060|%|Total precipitation of at least 1 mm
192.131.61|old|||tpg5||131061|%|Total precipitation of at least 5 mm
192.131.82|old|||tpg40||131082|%|Total precipitation of at least 40 mm
192.131.83|old|||tpg60||131083|%|Total precipitation of at least 60 mm
192.131.84|old|||tpg80||131084|%|Total precipitation of at least 80 mm
192.131.85|old|||tpg100||131085|%|Total precipitation of at least 100 mm
192.131.86|old|||tpg150||131086|%|Total precipitation of at least 150 mm
192.131.87|old|||tpg200||131087|%|Total precipitation of at least 200 mm
192.131.88|old|||tpg300||131088|%|Total precipitation of at least 300 mm
192.140.221|old|||mp2||140221|s|Mean zero-crossing wave period
192.140.231|old|||pp1d||140231|s|Peak wave period
192.151.131|old|||uoe|ocu|151131|m s**-1|Eastward sea water velocity|eastward_sea_water_velocity
192.151.132|old|||von|ocv|151132|m s**-1|Northward sea water velocity|northward_sea_water_velocity
192.151.145|old|||zos||151145|m|Sea surface height|sea_surface_height_above_geoid
192.151.163|old|||t20d||151163|m|Depth of 20C isotherm|depth_of_isosurface_of_sea_water_potential_temperature
192.151.175|old|||sav300||151175|psu|Average salinity in the upper 300m
192.162.53|98|||vima||162053|kg m**-2|Vertical integral of mass of atmosphere
192.162.54|98|||vit||162054|K kg m**-2|Vertical integral of temperature
192.162.55|98|||viwv||162055|kg m**-2|Vertical integral of water vapour
192.162.56|98|||vilw||162056|kg m**-2|Vertical integral of cloud liquid water
192.162.57|98|||viiw||162057|kg m**-2|Vertical integral of cloud frozen water
192.162.58|98|||vioz||162058|kg m**-2|Vertical integral of ozone
192.162.59|98|||vike||162059|J m**-2|Vertical integral of kinetic energy
192.162.60|98|||vithe||162060|J m**-2|Vertical integral of thermal energy
192.162.61|98|||vipie||162061|J m**-2|Vertical integral of potential+internal energy
192.162.62|98|||vipile||162062|J m**-2|Vertical integral of potential+internal+latent energy
192.162.63|98|||vitoe||162063|J m**-2|Vertical integral of total energy
192.162.64|98|||viec||162064|W m**-2|Vertical integral of energy conversion
192.162.65|98|||vimae||162065|kg m**-1 s**-1|Vertical integral of eastward mass flux
192.162.66|98|||viman||162066|kg m**-1 s**-1|Vertical integral of northward mass flux
192.162.67|98|||vikee||162067|W m**-1|Vertical integral of eastward kinetic energy flux
192.162.68|98|||viken||162068|W m**-1|Vertical integral of northward kinetic energy flux
192.162.69|98|||vithee||162069|W m**-1|Vertical integral of eastward heat flux
192.162.70|98|||vithen||162070|W m**-1|Vertical integral of northward heat flux
192.162.71|old|||viwve||162071|kg m**-1 s**-1|Vertical integral of eastward water vapour flux
192.162.72|old|||viwvn||162072|kg m**-1 s**-1|Vertical integral of northward water vapour flux
192.162.73|98|||vige||162073|W m**-1|Vertical integral of eastward geopotential flux
192.162.74|98|||vign||162074|W m**-1|Vertical integral of northward geopotential flux
192.162.75|98|||vitoee||162075|W m**-1|Vertical integral of eastward total energy flux
192.162.76|98|||vitoen||162076|W m**-1|Vertical integral of northward total energy flux
192.162.77|98|||vioze||162077|kg m**-1 s**-1|Vertical integral of eastward ozone flux
192.162.78|98|||viozn||162078|kg m**-1 s**-1|Vertical integral of northward ozone flux
192.162.81|98|||vimad||162081|kg m**-2 s**-1|Vertical integral of divergence of mass flux
192.162.82|98|||viked||162082|W m**-2|Vertical integral of divergence of kinetic energy flux
192.162.83|98|||vithed||162083|W m**-2|Vertical integral of divergence of thermal energy flux
192.162.84|98|||viwvd||162084|kg m**-2 s**-1|Vertical integral of divergence of moisture flux
192.162.85|98|||vigd||162085|W m**-2|Vertical integral of divergence of geopotential flux
192.162.86|98|||vitoed||162086|W m**-2|Vertical integral of divergence of total energy flux
192.162.87|98|||viozd||162087|kg m**-2 s**-1|Vertical integral of divergence of ozone flux
192.162.100|98|||srta||162100|K|Tendency of short wave radiation
192.162.101|98|||trta||162101|K|Tendency of long wave radiation
192.162.102|98|||srtca||162102|K|Tendency of clear sky short wave radiation
192.162.103|98|||trtca||162103|K|Tendency of clear sky long wave radiation
192.162.104|98|||umfa||162104|kg m**-2|Updraught mass flux
192.162.105|98|||dmfa||162105|kg m**-2|Downdraught mass flux
192.162.106|98|||udra||162106|kg m**-3|Updraught detrainment rate
192.162.107|98|||ddra||162107|kg m**-3|Downdraught detrainment rate
192.162.108|98|||tpfa||162108|kg m**-2|Total precipitation flux
192.162.109|98|||tdcha||162109|m**2|Turbulent diffusion coefficient for heat
192.162.110|98|||ttpha||162110|K|Tendency of temperature due to physics
192.162.111|98|||qtpha||162111|kg kg**-1|Tendency of specific humidity due to physics
192.162.112|98|||utpha||162112|m s**-1|Tendency of u component due to physics
192.162.113|98|||vtpha||162113|m s**-1|Tendency of v component due to physics
192.171.207|98|||sia10|10sia|171207|m s**-1|10 metre wind speed anomaly
192.174.8|old|||sro||174008|kg m**-2|Surface runoff
192.174.98|old|||sithick||174098|m|Sea-ice thickness|sea_ice_thickness
192.210.72|old|||pm1||210072|kg m**-3|Particulate matter d <= 1 um|mass_concentration_of_pm1_ambient_aerosol_particles_in_air
192.210.73|old|||pm2p5||210073|kg m**-3|Particulate matter d <= 2.5 um|mass_concentration_of_pm2p5_ambient_aerosol_particles_in_air
192.210.74|old|||pm10||210074|kg m**-3|Particulate matter d <= 10 um|mass_concentration_of_pm10_ambient_aerosol_particles_in_air
192.210.121|old|||no2||210121|kg kg**-1|Nitrogen dioxide mass mixing ratio|mass_fraction_of_nitrogen_dioxide_in_air
192.210.122|old|||so2||210122|kg kg**-1|Sulphur dioxide mass mixing ratio|mass_fraction_of_sulfur_dioxide_in_air
192.210.123|old|||co||210123|kg kg**-1|Carbon monoxide mass mixing ratio|mass_fraction_of_carbon_monoxide_in_air
192.210.167|98|||frpdayfire||210167|W m**-2|Wildfire day-time radiative power
192.210.169|98|||frpngtfire||210169|W m**-2|Wildfire night-time radiative power
192.210.177|98|||frpdayivar||210177|W**-2 m**4|Wildfire day-time inverse variance of radiative power
192.210.179|98|||frpngtivar||210179|W**-2 m**4|Wildfire night-time inverse variance of radiative power
192.210.203|old|||go3||210203|kg kg**-1|Ozone mass mixing ratio (full chemistry scheme)|mass_fraction_of_ozone_in_air
192.211.121|old|||no2diff||211121|kg kg**-1|Nitrogen dioxide mass mixing ratio difference
192.211.122|old|||so2diff||211122|kg kg**-1|Sulphur dioxide mass mixing ratio difference
192.211.123|old|||codiff||211123|kg kg**-1|Carbon monoxide mass mixing ratio difference
192.211.203|old|||go3diff||211203|kg kg**-1|Ozone mass mixing ratio difference (full chemistry scheme)
192.217.19|old|||nh3||217019|kg kg**-1|Ammonia mass mixing ratio|mass_fraction_of_ammonia_in_air
192.217.27|old|||no||217027|kg kg**-1|Nitrogen monoxide mass mixing ratio|mass_fraction_of_nitrogen_monoxide_in_air
192.217.57|98|||co2_c||217057|kg kg**-1|Carbon dioxide (chemistry)
192.217.58|98|||n2o_c||217058|kg kg**-1|Nitrous oxide (chemistry)
192.217.59|98|||h2o||217059|kg kg**-1|Water vapour (chemistry)
192.217.60|98|||o2||217060|kg kg**-1|Oxygen
192.217.61|98|||o2_1s||217061|kg kg**-1|Singlet oxygen
192.217.62|98|||o2_1d||217062|kg kg**-1|Singlet delta oxygen
192.217.63|98|||oclo||217063|kg kg**-1|Chlorine dioxide|mass_fraction_of_chlorine_dioxide_in_air
192.217.64|98|||clono2||217064|kg kg**-1|Chlorine nitrate|mass_fraction_of_chlorine_nitrate_in_air
192.217.65|98|||hocl||217065|kg kg**-1|Hypochlorous acid|mass_fraction_of_hypochlorous_acid_in_air
192.217.66|98|||cl2||217066|kg kg**-1|Chlorine
192.217.67|98|||clno2||217067|kg kg**-1|Nitryl chloride
192.217.68|98|||hbr||217068|kg kg**-1|Hydrogen bromide|mass_fraction_of_hydrogen_bromide_in_air
192.217.69|98|||cl2o2||217069|kg kg**-1|Dichlorine dioxide
192.217.70|98|||hobr||217070|kg kg**-1|Hypobromous acid|mass_fraction_of_hypobromous_acid_in_air
192.217.71|98|||cfc11||217071|kg kg**-1|Trichlorofluoromethane
192.217.72|98|||cfc12||217072|kg kg**-1|Dichlorodifluoromethane
192.217.73|98|||cfc113||217073|kg kg**-1|Trichlorotrifluoroethane
192.217.74|98|||cfc114||217074|kg kg**-1|Dichlorotetrafluoroethane
192.217.75|98|||cfc115||217075|kg kg**-1|Chloropentafluoroethane
192.217.76|98|||ccl4||217076|kg kg**-1|Tetrachloromethane
192.217.77|98|||ch3ccl3||217077|kg kg**-1|Methyl chloroform
192.217.78|98|||ch3cl||217078|kg kg**-1|Methyl chloride|mass_fraction_of_methyl_chloride_in_air
192.217.79|98|||hcfc22||217079|kg kg**-1|Chlorodifluoromethane
192.217.80|98|||ch3br||217080|kg kg**-1|Methyl bromide|mass_fraction_of_methyl_bromide_in_air
192.217.81|98|||ha1202||217081|kg kg**-1|Dibromodifluoromethane
192.217.82|98|||ha1211||217082|kg kg**-1|Bromochlorodifluoromethane
192.217.83|98|||ha1301||217083|kg kg**-1|Trifluorobromomethane
192.217.84|98|||ha2402||217084|kg kg**-1|Cbrf2cbrf2
192.217.85|98|||h2so4||217085|kg kg**-1|Sulfuric acid|mass_fraction_of_sulfuric_acid_in_air
192.217.86|98|||hono||217086|kg kg**-1|Nitrous acid|mass_fraction_of_nitrous_acid_in_air
192.217.87|98|||hc3||217087|kg kg**-1|Alkanes low oh rate
192.217.88|98|||hc5||217088|kg kg**-1|Alkanes med oh rate
192.217.89|98|||hc8||217089|kg kg**-1|Alkanes high oh rate
192.217.90|98|||olt||217090|kg kg**-1|Terminal alkenes
192.217.91|98|||oli||217091|kg kg**-1|Internal alkenes
192.217.92|98|||c2h5o2||217092|kg kg**-1|Ethylperoxy radical
192.217.93|98|||dien||217093|kg kg**-1|Butadiene
192.217.94|98|||c2h5ooh||217094|kg kg**-1|Ethyl hydroperoxide
192.217.95|98|||api||217095|kg kg**-1|A-pinene cyclic terpenes
192.217.96|98|||ch3cooh||217096|kg kg**-1|Acetic acid|mass_fraction_of_acetic_acid_in_air
192.217.97|98|||lim||217097|kg kg**-1|D-limonene cyclic diene
192.217.98|98|||ch3cho||217098|kg kg**-1|Acetaldehyde
192.217.99|98|||tol||217099|kg kg**-1|Toluene and less reactive aromatics
192.217.100|98|||xyl||217100|kg kg**-1|Xylene and more reactive aromatics
192.217.101|98|||glyald||217101|kg kg**-1|Glycolaldehyde
192.217.102|98|||cresol||217102|kg kg**-1|Cresol
192.217.103|98|||ald||217103|kg kg**-1|Acetaldehyde and higher
192.217.104|98|||ch3coooh||217104|kg kg**-1|Peracetic acid
192.217.105|98|||ket||217105|kg kg**-1|Ketones
192.217.106|98|||eo2||217106|kg kg**-1|Hoch2ch2o2
192.217.107|98|||glyoxal||217107|kg kg**-1|Glyoxal
192.217.108|98|||eo||217108|kg kg**-1|Hoch2ch2o
192.217.109|98|||dcb||217109|kg kg**-1|Unsaturated dicarbonyls
192.217.110|98|||macr||217110|kg kg**-1|Methacrolein
192.217.111|98|||udd||217111|kg kg**-1|Unsaturated hydroxy dicarbonyl
192.217.112|98|||c3h7o2||217112|kg kg**-1|Isopropyldioxidanyl
192.217.113|98|||hket||217113|kg kg**-1|Hydroxy ketone
192.217.114|98|||c3h7ooh||217114|kg kg**-1|Isopropyl hydroperoxide
192.217.115|98|||po2||217115|kg kg**-1|C3h6oho2
192.217.116|98|||pooh||217116|kg kg**-1|C3h6ohooh
192.217.117|98|||op2||217117|kg kg**-1|Higher organic peroxides
192.217.118|98|||hyac||217118|kg kg**-1|Hydroxyacetone
192.217.119|98|||paa||217119|kg kg**-1|Peroxyacetic acid
192.217.120|98|||ro2||217120|kg kg**-1|Ch3coch2o2
192.217.121|98|||ethp||217121|kg kg**-1|Peroxy radical from c2h6
192.217.122|98|||hc3p||217122|kg kg**-1|Peroxy radical from hc3
192.217.123|98|||hc5p||217123|kg kg**-1|Peroxy radical from hc5
192.217.124|98|||bigene||217124|kg kg**-1|Lumped alkenes
192.217.125|98|||hc8p||217125|kg kg**-1|Peroxy radical from hc8
192.217.126|98|||bigalk||217126|kg kg**-1|Lumped alkanes
192.217.127|98|||etep||217127|kg kg**-1|Peroxy radical from c2h4
192.217.128|98|||mek||217128|kg kg**-1|C4h8o
192.217.129|98|||oltp||217129|kg kg**-1|Peroxy radical from terminal alkenes
192.217.130|98|||eneo2||217130|kg kg**-1|C4h9o3
192.217.131|98|||olip||217131|kg kg**-1|Peroxy radical from internal alkenes
192.217.132|98|||meko2||217132|kg kg**-1|Ch3coch(oo)ch3
192.217.133|98|||isopo2||217133|kg kg**-1|Peroxy radical from c5h8
192.217.134|98|||mekooh||217134|kg kg**-1|Ch3coch(ooh)ch3
192.217.135|98|||apip||217135|kg kg**-1|Peroxy radical from a-pinene cyclic terpenes
192.217.136|98|||mco3||217136|kg kg**-1|Ch2=c(ch3)co3
192.217.137|98|||limp||217137|kg kg**-1|Peroxy radical from d-limonene cyclic diene
192.217.138|98|||mvk||217138|kg kg**-1|Methylvinylketone
192.217.139|98|||pho||217139|kg kg**-1|Phenoxy radical
192.217.140|98|||tolp||217140|kg kg**-1|Peroxy radical from toluene and less reactive aromatics
192.217.141|98|||macro2||217141|kg kg**-1|Ch3c(o)ch(oo)ch2oh
192.217.142|98|||xylp||217142|kg kg**-1|Peroxy radical from xylene and more reactive aromatics
192.217.143|98|||macrooh||217143|kg kg**-1|H3c(o)ch(ooh)ch2oh
192.217.144|98|||cslp||217144|kg kg**-1|Peroxy radical from cresol
192.217.145|98|||mpan||217145|kg kg**-1|Unsaturated pans
192.217.146|98|||tco3_c||217146|kg kg**-1|Unsaturated acyl peroxy radical
192.217.147|98|||ketp||217147|kg kg**-1|Peroxy radical from ketones
192.217.148|98|||alko2||217148|kg kg**-1|C5h11o2
192.217.149|98|||olnn||217149|kg kg**-1|No3-alkenes adduct reacting to form carbonitrates
192.217.150|98|||alkooh||217150|kg kg**-1|C5h11ooh
192.217.151|98|||olnd||217151|kg kg**-1|No3-alkenes adduct reacting via decomposition
192.217.152|98|||bigald||217152|kg kg**-1|Hoch2c(ch3)=chcho
192.217.153|98|||hydrald||217153|kg kg**-1|C5h6o2
192.217.154|98|||sulf||217154|kg kg**-1|Trop sulfuric acid
192.217.155|98|||ox||217155|kg kg**-1|Oxides
192.217.156|98|||isopno3||217156|kg kg**-1|Ch2chc(ch3)(oo)ch2ono2
192.217.157|98|||onitr||217157|kg kg**-1|C3 organic nitrate
192.217.158|98|||clox||217158|kg kg**-1|Chlorine oxides
192.217.159|98|||brox||217159|kg kg**-1|Bromine oxides
192.217.160|98|||xooh||217160|kg kg**-1|Hoch2c(ooh)(ch3)chchoh
192.217.161|98|||isopooh||217161|kg kg**-1|Hoch2c(ooh)(ch3)ch=ch2
192.217.162|98|||toluene||217162|kg kg**-1|Lumped aromatics
192.217.163|98|||dmso||217163|kg kg**-1|Dimethyl sulfoxyde
192.217.164|98|||tolo2||217164|kg kg**-1|C7h9o5
192.217.165|98|||tolooh||217165|kg kg**-1|C7h10o5
192.217.166|98|||h2s||217166|kg kg**-1|Hydrogensulfide
192.217.167|98|||xoh||217167|kg kg**-1|C7h10o6
192.217.168|98|||noy||217168|kg kg**-1|All nitrogen oxides
192.217.169|98|||cly||217169|kg kg**-1|Chlorine family
192.217.170|98|||terpo2||217170|kg kg**-1|C10h16(oh)(oo)
192.217.171|98|||bry||217171|kg kg**-1|Bromine family
192.217.172|98|||terpooh||217172|kg kg**-1|C10h18o3
192.217.173|98|||n||217173|kg kg**-1|Nitrogen atom
192.217.174|98|||clo||217174|kg kg**-1|Chlorine monoxide|mass_fraction_of_chlorine_monoxide_in_air
192.217.175|98|||cl_c||217175|kg kg**-1|Chlorine atom
192.217.176|98|||bro||217176|kg kg**-1|Bromine monoxide|mass_fraction_of_bromine_monoxide_in_air
192.217.177|98|||h_c||217177|kg kg**-1|Hydrogen atom
192.217.178|98|||ch3||217178|kg kg**-1|Methyl group
192.217.179|98|||addt||217179|kg kg**-1|Aromatic-ho from toluene and less reactive aromatics
192.217.180|98|||addx||217180|kg kg**-1|Aromatic-ho from xylene and more reactive aromatics
192.217.181|98|||nh4no3||217181|kg kg**-1|Ammonium nitrate
192.217.182|98|||addc||217182|kg kg**-1|Aromatic-ho from csl
192.217.183|98|||soa1||217183|kg kg**-1|Secondary organic aerosol type 1
192.217.184|98|||soa2a||217184|kg kg**-1|Secondary organic aerosol type 2a
192.217.185|98|||soa2b||217185|kg kg**-1|Secondary organic aerosol type 2b
192.217.186|98|||sog1||217186|kg kg**-1|Condensable gas type 1
192.217.187|98|||sog2a||217187|kg kg**-1|Condensable gas type 2a
192.217.188|98|||sog2b||217188|kg kg**-1|Condensable gas type 2b
192.217.189|98|||so3||217189|kg kg**-1|Sulfur trioxide
192.217.190|98|||ocs_c||217190|kg kg**-1|Carbonyl sulfide
192.217.191|98|||br||217191|kg kg**-1|Bromine atom
192.217.192|98|||br2||217192|kg kg**-1|Bromine
192.217.193|98|||brcl||217193|kg kg**-1|Bromine monochloride
192.217.194|98|||brono2||217194|kg kg**-1|Bromine nitrate|mass_fraction_of_bromine_nitrate_in_air
192.217.195|98|||ch2br2||217195|kg kg**-1|Dibromomethane
192.217.196|98|||ch3o||217196|kg kg**-1|Methoxy radical
192.217.197|98|||chbr3||217197|kg kg**-1|Tribromomethane
192.217.198|98|||cloo||217198|kg kg**-1|Asymmetric chlorine dioxide radical
192.217.199|98|||h2||217199|kg kg**-1|Hydrogen
192.217.200|98|||hcl||217200|kg kg**-1|Hydrogen chloride|mass_fraction_of_hydrogen_chloride_in_air
192.217.201|98|||hco||217201|kg kg**-1|Formyl radical
192.217.202|98|||hf||217202|kg kg**-1|Hydrogen fluoride
192.217.203|98|||o||217203|kg kg**-1|Oxygen atom
192.217.204|98|||o1d||217204|kg kg**-1|Excited oxygen atom
192.217.205|98|||o3p||217205|kg kg**-1|Ground state oxygen atom
192.217.206|98|||strataer||217206|kg kg**-1|Stratospheric aerosol
192.218.57|98|||tc_co2_c||218057|kg m**-2|Total column of carbon dioxide (chemistry)
192.218.58|98|||tc_n2o_c||218058|kg m**-2|Total column of nitrous oxide (chemistry)
192.218.59|98|||tc_h2o||218059|kg m**-2|Total column of water vapour (chemistry)
192.218.60|98|||tc_o2||218060|kg m**-2|Total column of oxygen
192.218.61|98|||tc_o2_1s||218061|kg m**-2|Total column of singlet oxygen
192.218.62|98|||tc_o2_1d||218062|kg m**-2|Total column of singlet delta oxygen
192.218.63|98|||tc_oclo||218063|kg m**-2|Total column of chlorine dioxide|atmosphere_mass_content_of_chlorine_dioxide
192.218.64|98|||tc_clono2||218064|kg m**-2|Total column of chlorine nitrate|atmosphere_mass_content_of_chlorine_nitrate
192.218.65|98|||tc_hocl||218065|kg m**-2|Total column of hypochlorous acid|atmosphere_mass_content_of_hypochlorous_acid
192.218.66|98|||tc_cl2||218066|kg m**-2|Total column of chlorine
192.218.67|98|||tc_clno2||218067|kg m**-2|Total column of nitryl chloride
192.218.68|98|||tc_hbr||218068|kg m**-2|Total column of hydrogen bromide|atmosphere_mass_content_of_hydrogen_bromide
192.218.69|98|||tc_cl2o2||218069|kg m**-2|Total column of dichlorine dioxide
192.218.70|98|||tc_hobr||218070|kg m**-2|Total column of hypobromous acid|atmosphere_mass_content_of_hypobromous_acid
192.218.71|98|||tc_cfc11||218071|kg m**-2|Total column of trichlorofluoromethane
192.218.72|98|||tc_cfc12||218072|kg m**-2|Total column of dichlorodifluoromethane
192.218.73|98|||tc_cfc113||218073|kg m**-2|Total column of trichlorotrifluoroethane
192.218.74|98|||tc_cfc114||218074|kg m**-2|Total column of dichlorotetrafluoroethane
192.218.75|98|||tc_cfc115||218075|kg m**-2|Total column of chloropentafluoroethane
192.218.76|98|||tc_ccl4||218076|kg m**-2|Total column of tetrachloromethane
192.218.77|98|||tc_ch3ccl3||218077|kg m**-2|Total column of methyl chloroform
192.218.78|98|||tc_ch3cl||218078|kg m**-2|Total column of methyl chloride|atmosphere_mass_content_of_methyl_chloride
192.218.79|98|||tc_hcfc22||218079|kg m**-2|Total column of chlorodifluoromethane
192.218.80|98|||tc_ch3br||218080|kg m**-2|Total column of methyl bromide|atmosphere_mass_content_of_methyl_bromide
192.218.81|98|||tc_ha1202||218081|kg m**-2|Total column of dibromodifluoromethane
192.218.82|98|||tc_ha1211||218082|kg m**-2|Total column of bromochlorodifluoromethane
192.218.83|98|||tc_ha1301||218083|kg m**-2|Total column of trifluorobromomethane
192.218.84|98|||tc_ha2402||218084|kg m**-2|Total column of cbrf2cbrf2
192.218.85|98|||tc_h2so4||218085|kg m**-2|Total column of sulfuric acid
192.218.86|98|||tc_hono||218086|kg m**-2|Total column of nitrous acid|atmosphere_mass_content_of_nitrous_acid
192.218.87|98|||tc_hc3||218087|kg m**-2|Total column of alkanes low oh rate
192.218.88|98|||tc_hc5||218088|kg m**-2|Total column of alkanes med oh rate
192.218.89|98|||tc_hc8||218089|kg m**-2|Total column of alkanes high oh rate
192.218.90|98|||tc_olt||218090|kg m**-2|Total column of terminal alkenes
192.218.91|98|||tc_oli||218091|kg m**-2|Total column of internal alkenes
192.218.92|98|||tc_c2h5o2||218092|kg m**-2|Total column of ethylperoxy radical
192.218.93|98|||tc_dien||218093|kg m**-2|Total column of butadiene
192.218.94|98|||tc_c2h5ooh||218094|kg m**-2|Total column of ethyl hydroperoxide
192.218.95|98|||tc_api||218095|kg m**-2|Total column of a-pinene cyclic terpenes
192.218.96|98|||tc_ch3cooh||218096|kg m**-2|Total column of acetic acid|atmosphere_mass_content_of_acetic_acid
192.218.97|98|||tc_lim||218097|kg m**-2|Total column of d-limonene cyclic diene
192.218.98|98|||tc_ch3cho||218098|kg m**-2|Total column of acetaldehyde
192.218.99|98|||tc_tol||218099|kg m**-2|Total column of toluene and less reactive aromatics
192.218.100|98|||tc_xyl||218100|kg m**-2|Total column of xylene and more reactive aromatics
192.218.101|98|||tc_glyald||218101|kg m**-2|Total column of glycolaldehyde
192.218.102|98|||tc_cresol||218102|kg m**-2|Total column of cresol
192.218.103|98|||tc_ald||218103|kg m**-2|Total column of acetaldehyde and higher
192.218.104|98|||tc_ch3coooh||218104|kg m**-2|Total column of peracetic acid
192.218.105|98|||tc_ket||218105|kg m**-2|Total column of ketones
192.218.106|98|||tc_eo2||218106|kg m**-2|Total column of hoch2ch2o2
192.218.107|98|||tc_glyoxal||218107|kg m**-2|Total column of glyoxal
192.218.108|98|||tc_eo||218108|kg m**-2|Total column of hoch2ch2o
192.218.109|98|||tc_dcb||218109|kg m**-2|Total column of unsaturated dicarbonyls
192.218.110|98|||tc_macr||218110|kg m**-2|Total column of methacrolein
192.218.111|98|||tc_udd||218111|kg m**-2|Total column of unsaturated hydroxy dicarbonyl
192.218.112|98|||tc_c3h7o2||218112|kg m**-2|Total column of isopropyldioxidanyl
192.218.113|98|||tc_hket||218113|kg m**-2|Total column of hydroxy ketone
192.218.114|98|||tc_c3h7ooh||218114|kg m**-2|Total column of isopropyl hydroperoxide
192.218.115|98|||tc_po2||218115|kg m**-2|Total column of c3h6oho2
192.218.116|98|||tc_pooh||218116|kg m**-2|Total column of c3h6ohooh
192.218.117|98|||tc_op2||218117|kg m**-2|Total column of higher organic peroxides
192.218.118|98|||tc_hyac||218118|kg m**-2|Total column of hydroxyacetone
192.218.119|98|||tc_paa||218119|kg m**-2|Total column of peroxyacetic acid
192.218.120|98|||tc_ro2||218120|kg m**-2|Total column of ch3coch2o2
192.218.121|98|||tc_ethp||218121|kg m**-2|Total column of peroxy radical from c2h6
192.218.122|98|||tc_hc3p||218122|kg m**-2|Total column of peroxy radical from hc3
192.218.123|98|||tc_hc5p||218123|kg m**-2|Total column of peroxy radical from hc5
192.218.124|98|||tc_bigene||218124|kg m**-2|Total column of lumped alkenes
192.218.125|98|||tc_hc8p||218125|kg m**-2|Total column of peroxy radical from hc8
192.218.126|98|||tc_bigalk||218126|kg m**-2|Total column of lumped alkanes
192.218.127|98|||tc_etep||218127|kg m**-2|Total column of peroxy radical from c2h4
192.218.128|98|||tc_mek||218128|kg m**-2|Total column of c4h8o
192.218.129|98|||tc_oltp||218129|kg m**-2|Total column of peroxy radical from terminal alkenes
192.218.130|98|||tc_eneo2||218130|kg m**-2|Total column of c4h9o3
192.218.131|98|||tc_olip||218131|kg m**-2|Total column of peroxy radical from internal alkenes
192.218.132|98|||tc_meko2||218132|kg m**-2|Total column of ch3coch(oo)ch3
192.218.133|98|||tc_isopo2||218133|kg m**-2|Total column of peroxy radical from c5h8
192.218.134|98|||tc_mekooh||218134|kg m**-2|Total column of ch3coch(ooh)ch3
192.218.135|98|||tc_apip||218135|kg m**-2|Total column of peroxy radical from a-pinene cyclic terpenes
192.218.136|98|||tc_mco3||218136|kg m**-2|Total column of ch2=c(ch3)co3
192.218.137|98|||tc_limp||218137|kg m**-2|Total column of peroxy radical from d-limonene cyclic diene
192.218.138|98|||tc_mvk||218138|kg m**-2|Total column of methylvinylketone
192.218.139|98|||tc_pho||218139|kg m**-2|Total column of phenoxy radical
192.218.140|98|||tc_tolp||218140|kg m**-2|Total column of peroxy radical from toluene and less reactive aromatics
192.218.141|98|||tc_macro2||218141|kg m**-2|Total column of ch3c(o)ch(oo)ch2oh
192.218.142|98|||tc_xylp||218142|kg m**-2|Total column of peroxy radical from xylene and more reactive aromatics
192.218.143|98|||tc_macrooh||218143|kg m**-2|Total column of h3c(o)ch(ooh)ch2oh
192.218.144|98|||tc_cslp||218144|kg m**-2|Total column of peroxy radical from cresol
192.218.145|98|||tc_mpan||218145|kg m**-2|Total column of unsaturated pans
192.218.146|98|||tc_tco3_c||218146|kg m**-2|Total column of unsaturated acyl peroxy radical
192.218.147|98|||tc_ketp||218147|kg m**-2|Total column of peroxy radical from ketones
192.218.148|98|||tc_alko2||218148|kg m**-2|Total column of c5h11o2
192.218.149|98|||tc_olnn||218149|kg m**-2|Total column of no3-alkenes adduct reacting to form carbonitrates
192.218.150|98|||tc_alkooh||218150|kg m**-2|Total column of c5h11ooh
192.218.151|98|||tc_olnd||218151|kg m**-2|Total column of no3-alkenes adduct reacting via decomposition
192.218.152|98|||tc_bigald||218152|kg m**-2|Total column of hoch2c(ch3)=chcho
192.218.153|98|||tc_hydrald||218153|kg m**-2|Total column of c5h6o2
192.218.154|98|||tc_sulf||218154|kg m**-2|Total column of trop sulfuric acid
192.218.155|98|||tc_ox||218155|kg m**-2|Total column of oxides
192.218.156|98|||tc_isopno3||218156|kg m**-2|Total column of ch2chc(ch3)(oo)ch2ono2
192.218.157|98|||tc_onitr||218157|kg m**-2|Total column of c3 organic nitrate
192.218.158|98|||tc_clox||218158|kg m**-2|Total column of chlorine oxides
192.218.159|98|||tc_brox||218159|kg m**-2|Total column of bromine oxides
192.218.160|98|||tc_xooh||218160|kg m**-2|Total column of hoch2c(ooh)(ch3)chchoh
192.218.161|98|||tc_isopooh||218161|kg m**-2|Total column of hoch2c(ooh)(ch3)ch=ch2
192.218.162|98|||tc_toluene||218162|kg m**-2|Total column of lumped aromatics
192.218.163|98|||tc_dmso||218163|kg m**-2|Total column of dimethyl sulfoxyde
192.218.164|98|||tc_tolo2||218164|kg m**-2|Total column of c7h9o5
192.218.165|98|||tc_tolooh||218165|kg m**-2|Total column of c7h10o5
192.218.166|98|||tc_h2s||218166|kg m**-2|Total column of hydrogensulfide
192.218.167|98|||tc_xoh||218167|kg m**-2|Total column of c7h10o6
192.218.168|98|||tc_noy||218168|kg m**-2|Total column of all nitrogen oxides
192.218.169|98|||tc_cly||218169|kg m**-2|Total column of chlorine family
192.218.170|98|||tc_terpo2||218170|kg m**-2|Total column of c10h16(oh)(oo)
192.218.171|98|||tc_bry||218171|kg m**-2|Total column of bromine family
192.218.172|98|||tc_terpooh||218172|kg m**-2|Total column of c10h18o3
192.218.173|98|||tc_n||218173|kg m**-2|Total column of nitrogen atom
192.218.174|98|||tc_clo||218174|kg m**-2|Total column of chlorine monoxide|atmosphere_mass_content_of_chlorine_monoxide
192.218.175|98|||tc_cl_c||218175|kg m**-2|Total column of chlorine atom
192.218.176|98|||tc_bro||218176|kg m**-2|Total column of bromine monoxide|atmosphere_mass_content_of_bromine_monoxide
192.218.177|98|||tc_h_c||218177|kg m**-2|Total column of hydrogen atom
192.218.178|98|||tc_ch3||218178|kg m**-2|Total column of methyl group
192.218.179|98|||tc_addt||218179|kg m**-2|Total column of aromatic-ho from toluene and less reactive aromatics
192.218.180|98|||tc_addx||218180|kg m**-2|Total column of aromatic-ho from xylene and more reactive aromatics
192.218.181|98|||tc_nh4no3||218181|kg m**-2|Total column of ammonium nitrate
192.218.182|98|||tc_addc||218182|kg m**-2|Total column of aromatic-ho from csl
192.218.183|98|||tc_soa1||218183|kg m**-2|Total column of secondary organic aerosol type 1
192.218.184|98|||tc_soa2a||218184|kg m**-2|Total column of secondary organic aerosol type 2a
192.218.185|98|||tc_soa2b||218185|kg m**-2|Total column of secondary organic aerosol type 2b
192.218.186|98|||tc_sog1||218186|kg m**-2|Total column of condensable gas type 1
192.218.187|98|||tc_sog2a||218187|kg m**-2|Total column of condensable gas type 2a
192.218.188|98|||tc_sog2b||218188|kg m**-2|Total column of condensable gas type 2b
192.218.189|98|||tc_so3||218189|kg m**-2|Total column of sulfur trioxide
192.218.190|98|||tc_ocs_c||218190|kg m**-2|Total column of carbonyl sulfide
192.218.191|98|||tc_br||218191|kg m**-2|Total column of bromine atom
192.218.192|98|||tc_br2||218192|kg m**-2|Total column of bromine
192.218.193|98|||tc_brcl||218193|kg m**-2|Total column of bromine monochloride
192.218.194|98|||tc_brono2||218194|kg m**-2|Total column of bromine nitrate|atmosphere_mass_content_of_bromine_nitrate
192.218.195|98|||tc_ch2br2||218195|kg m**-2|Total column of dibromomethane
192.218.196|98|||tc_ch3o||218196|kg m**-2|Total column of methoxy radical
192.218.197|98|||tc_chbr3||218197|kg m**-2|Total column of tribromomethane
192.218.198|98|||tc_cloo||218198|kg m**-2|Total column of asymmetric chlorine dioxide radical
192.218.199|98|||tc_h2||218199|kg m**-2|Total column of hydrogen
192.218.200|98|||tc_hcl||218200|kg m**-2|Total column of hydrogen chloride|atmosphere_mass_content_of_hydrogen_chloride
192.218.201|98|||tc_hco||218201|kg m**-2|Total column of formyl radical
192.218.202|98|||tc_hf||218202|kg m**-2|Total column of hydrogen fluoride
192.218.203|98|||tc_o||218203|kg m**-2|Total column of oxygen atom
192.218.204|98|||tc_o1d||218204|kg m**-2|Total column of excited oxygen atom
192.218.205|98|||tc_o3p||218205|kg m**-2|Total column of ground state oxygen atom
192.218.206|98|||tc_strataer||218206|kg m**-2|Total column of stratospheric aerosol
192.219.57|98|||e_co2_c||219057|kg m**-2 s**-1|Emissions of carbon dioxide (chemistry)
192.219.58|98|||e_n2o_c||219058|kg m**-2 s**-1|Emissions of nitrous oxide (chemistry)
192.219.59|98|||e_h2o||219059|kg m**-2 s**-1|Emissions of water vapour (chemistry)
192.219.60|98|||e_o2||219060|kg m**-2 s**-1|Emissions of oxygen
192.219.61|98|||e_o2_1s||219061|kg m**-2 s**-1|Emissions of singlet oxygen
192.219.62|98|||e_o2_1d||219062|kg m**-2 s**-1|Emissions of singlet delta oxygen
192.219.63|98|||e_oclo||219063|kg m**-2 s**-1|Emissions of chlorine dioxide
192.219.64|98|||e_clono2||219064|kg m**-2 s**-1|Emissions of chlorine nitrate
192.219.65|98|||e_hocl||219065|kg m**-2 s**-1|Emissions of hypochlorous acid
192.219.66|98|||e_cl2||219066|kg m**-2 s**-1|Emissions of chlorine
192.219.67|98|||e_clno2||219067|kg m**-2 s**-1|Emissions of nitryl chloride
192.219.68|98|||e_hbr||219068|kg m**-2 s**-1|Emissions of hydrogen bromide
192.219.69|98|||e_cl2o2||219069|kg m**-2 s**-1|Emissions of dichlorine dioxide
192.219.70|98|||e_hobr||219070|kg m**-2 s**-1|Emissions of hypobromous acid
192.219.71|98|||e_cfc11||219071|kg m**-2 s**-1|Emissions of trichlorofluoromethane
192.219.72|98|||e_cfc12||219072|kg m**-2 s**-1|Emissions of dichlorodifluoromethane
192.219.73|98|||e_cfc113||219073|kg m**-2 s**-1|Emissions of trichlorotrifluoroethane
192.219.74|98|||e_cfc114||219074|kg m**-2 s**-1|Emissions of dichlorotetrafluoroethane
192.219.75|98|||e_cfc115||219075|kg m**-2 s**-1|Emissions of chloropentafluoroethane
192.219.76|98|||e_ccl4||219076|kg m**-2 s**-1|Emissions of tetrachloromethane
192.219.77|98|||e_ch3ccl3||219077|kg m**-2 s**-1|Emissions of methyl chloroform
192.219.78|98|||e_ch3cl||219078|kg m**-2 s**-1|Emissions of methyl chloride
192.219.79|98|||e_hcfc22||219079|kg m**-2 s**-1|Emissions of chlorodifluoromethane
192.219.80|98|||e_ch3br||219080|kg m**-2 s**-1|Emissions of methyl bromide
192.219.81|98|||e_ha1202||219081|kg m**-2 s**-1|Emissions of dibromodifluoromethane
192.219.82|98|||e_ha1211||219082|kg m**-2 s**-1|Emissions of bromochlorodifluoromethane
192.219.83|98|||e_ha1301||219083|kg m**-2 s**-1|Emissions of trifluorobromomethane
192.219.84|98|||e_ha2402||219084|kg m**-2 s**-1|Emissions of cbrf2cbrf2
192.219.85|98|||e_h2so4||219085|kg m**-2 s**-1|Emissions of sulfuric acid
192.219.86|98|||e_hono||219086|kg m**-2 s**-1|Emissions of nitrous acid
192.219.87|98|||e_hc3||219087|kg m**-2 s**-1|Emissions of alkanes low oh rate
192.219.88|98|||e_hc5||219088|kg m**-2 s**-1|Emissions of alkanes med oh rate
192.219.89|98|||e_hc8||219089|kg m**-2 s**-1|Emissions of alkanes high oh rate
192.219.90|98|||e_olt||219090|kg m**-2 s**-1|Emissions of terminal alkenes
192.219.91|98|||e_oli||219091|kg m**-2 s**-1|Emissions of internal alkenes
192.219.92|98|||e_c2h5o2||219092|kg m**-2 s**-1|Emissions of ethylperoxy radical
192.219.93|98|||e_dien||219093|kg m**-2 s**-1|Emissions of butadiene
192.219.94|98|||e_c2h5ooh||219094|kg m**-2 s**-1|Emissions of ethyl hydroperoxide
192.219.95|98|||e_api||219095|kg m**-2 s**-1|Emissions of a-pinene cyclic terpenes
192.219.96|98|||e_ch3cooh||219096|kg m**-2 s**-1|Emissions of acetic acid
192.219.97|98|||e_lim||219097|kg m**-2 s**-1|Emissions of d-limonene cyclic diene
192.219.98|98|||e_ch3cho||219098|kg m**-2 s**-1|Emissions of acetaldehyde
192.219.99|98|||e_tol||219099|kg m**-2 s**-1|Emissions of toluene and less reactive aromatics
192.219.100|98|||e_xyl||219100|kg m**-2 s**-1|Emissions of xylene and more reactive aromatics
192.219.101|98|||e_glyald||219101|kg m**-2 s**-1|Emissions of glycolaldehyde
192.219.102|98|||e_cresol||219102|kg m**-2 s**-1|Emissions of cresol
192.219.103|98|||e_ald||219103|kg m**-2 s**-1|Emissions of acetaldehyde and higher
192.219.104|98|||e_ch3coooh||219104|kg m**-2 s**-1|Emissions of peracetic acid
192.219.105|98|||e_ket||219105|kg m**-2 s**-1|Emissions of ketones
192.219.106|98|||e_eo2||219106|kg m**-2 s**-1|Emissions of hoch2ch2o2
192.219.107|98|||e_glyoxal||219107|kg m**-2 s**-1|Emissions of glyoxal
192.219.108|98|||e_eo||219108|kg m**-2 s**-1|Emissions of hoch2ch2o
192.219.109|98|||e_dcb||219109|kg m**-2 s**-1|Emissions of unsaturated dicarbonyls
192.219.110|98|||e_macr||219110|kg m**-2 s**-1|Emissions of methacrolein
192.219.111|98|||e_udd||219111|kg m**-2 s**-1|Emissions of unsaturated hydroxy dicarbonyl
192.219.112|98|||e_c3h7o2||219112|kg m**-2 s**-1|Emissions of isopropyldioxidanyl
192.219.113|98|||e_hket||219113|kg m**-2 s**-1|Emissions of hydroxy ketone
192.219.114|98|||e_c3h7ooh||219114|kg m**-2 s**-1|Emissions of isopropyl hydroperoxide
192.219.115|98|||e_po2||219115|kg m**-2 s**-1|Emissions of c3h6oho2
192.219.116|98|||e_pooh||219116|kg m**-2 s**-1|Emissions of c3h6ohooh
192.219.117|98|||e_op2||219117|kg m**-2 s**-1|Emissions of higher organic peroxides
192.219.118|98|||e_hyac||219118|kg m**-2 s**-1|Emissions of hydroxyacetone
192.219.119|98|||e_paa||219119|kg m**-2 s**-1|Emissions of peroxyacetic acid
192.219.120|98|||e_ro2||219120|kg m**-2 s**-1|Emissions of ch3coch2o2
192.219.121|98|||e_ethp||219121|kg m**-2 s**-1|Emissions of peroxy radical from c2h6
192.219.122|98|||e_hc3p||219122|kg m**-2 s**-1|Emissions of peroxy radical from hc3
192.219.123|98|||e_hc5p||219123|kg m**-2 s**-1|Emissions of peroxy radical from hc5
192.219.124|98|||e_bigene||219124|kg m**-2 s**-1|Emissions of lumped alkenes
192.219.125|98|||e_hc8p||219125|kg m**-2 s**-1|Emissions of peroxy radical from hc8
192.219.126|98|||e_bigalk||219126|kg m**-2 s**-1|Emissions of lumped alkanes
192.219.127|98|||e_etep||219127|kg m**-2 s**-1|Emissions of peroxy radical from c2h4
192.219.128|98|||e_mek||219128|kg m**-2 s**-1|Emissions of c4h8o
192.219.129|98|||e_oltp||219129|kg m**-2 s**-1|Emissions of peroxy radical from terminal alkenes
192.219.130|98|||e_eneo2||219130|kg m**-2 s**-1|Emissions of c4h9o3
192.219.131|98|||e_olip||219131|kg m**-2 s**-1|Emissions of peroxy radical from internal alkenes
192.219.132|98|||e_meko2||219132|kg m**-2 s**-1|Emissions of ch3coch(oo)ch3
192.219.133|98|||e_isopo2||219133|kg m**-2 s**-1|Emissions of peroxy radical from c5h8
192.219.134|98|||e_mekooh||219134|kg m**-2 s**-1|Emissions of ch3coch(ooh)ch3
192.219.135|98|||e_apip||219135|kg m**-2 s**-1|Emissions of peroxy radical from a-pinene cyclic terpenes
192.219.136|98|||e_mco3||219136|kg m**-2 s**-1|Emissions of ch2=c(ch3)co3
192.219.137|98|||e_limp||219137|kg m**-2 s**-1|Emissions of peroxy radical from d-limonene cyclic diene
192.219.138|98|||e_mvk||219138|kg m**-2 s**-1|Emissions of methylvinylketone
192.219.139|98|||e_pho||219139|kg m**-2 s**-1|Emissions of phenoxy radical
192.219.140|98|||e_tolp||219140|kg m**-2 s**-1|Emissions of peroxy radical from toluene and less reactive aromatics
192.219.141|98|||e_macro2||219141|kg m**-2 s**-1|Emissions of ch3c(o)ch(oo)ch2oh
192.219.142|98|||e_xylp||219142|kg m**-2 s**-1|Emissions of peroxy radical from xylene and more reactive aromatics
192.219.143|98|||e_macrooh||219143|kg m**-2 s**-1|Emissions of h3c(o)ch(ooh)ch2oh
192.219.144|98|||e_cslp||219144|kg m**-2 s**-1|Emissions of peroxy radical from cresol
192.219.145|98|||e_mpan||219145|kg m**-2 s**-1|Emissions of unsaturated pans
192.219.146|98|||e_tco3_c||219146|kg m**-2 s**-1|Emissions of unsaturated acyl peroxy radical
192.219.147|98|||e_ketp||219147|kg m**-2 s**-1|Emissions of peroxy radical from ketones
192.219.148|98|||e_alko2||219148|kg m**-2 s**-1|Emissions of c5h11o2
192.219.149|98|||e_olnn||219149|kg m**-2 s**-1|Emissions of no3-alkenes adduct reacting to form carbonitrates
192.219.150|98|||e_alkooh||219150|kg m**-2 s**-1|Emissions of c5h11ooh
192.219.151|98|||e_olnd||219151|kg m**-2 s**-1|Emissions of no3-alkenes adduct reacting via decomposition
192.219.152|98|||e_bigald||219152|kg m**-2 s**-1|Emissions of hoch2c(ch3)=chcho
192.219.153|98|||e_hydrald||219153|kg m**-2 s**-1|Emissions of c5h6o2
192.219.154|98|||e_sulf||219154|kg m**-2 s**-1|Emissions of trop sulfuric acid
192.219.155|98|||e_ox||219155|kg m**-2 s**-1|Emissions of oxides
192.219.156|98|||e_isopno3||219156|kg m**-2 s**-1|Emissions of ch2chc(ch3)(oo)ch2ono2
192.219.157|98|||e_onitr||219157|kg m**-2 s**-1|Emissions of c3 organic nitrate
192.219.158|98|||e_clox||219158|kg m**-2 s**-1|Emissions of chlorine oxides
192.219.159|98|||e_brox||219159|kg m**-2 s**-1|Emissions of bromine oxides
192.219.160|98|||e_xooh||219160|kg m**-2 s**-1|Emissions of hoch2c(ooh)(ch3)chchoh
192.219.161|98|||e_isopooh||219161|kg m**-2 s**-1|Emissions of hoch2c(ooh)(ch3)ch=ch2
192.219.162|98|||e_toluene||219162|kg m**-2 s**-1|Emissions of lumped aromatics
192.219.163|98|||e_dmso||219163|kg m**-2 s**-1|Emissions of dimethyl sulfoxyde
192.219.164|98|||e_tolo2||219164|kg m**-2 s**-1|Emissions of c7h9o5
192.219.165|98|||e_tolooh||219165|kg m**-2 s**-1|Emissions of c7h10o5
192.219.166|98|||e_h2s||219166|kg m**-2 s**-1|Emissions of hydrogensulfide
192.219.167|98|||e_xoh||219167|kg m**-2 s**-1|Emissions of c7h10o6
192.219.168|98|||e_noy||219168|kg m**-2 s**-1|Emissions of all nitrogen oxides
192.219.169|98|||e_cly||219169|kg m**-2 s**-1|Emissions of chlorine family
192.219.170|98|||e_terpo2||219170|kg m**-2 s**-1|Emissions of c10h16(oh)(oo)
192.219.171|98|||e_bry||219171|kg m**-2 s**-1|Emissions of bromine family
192.219.172|98|||e_terpooh||219172|kg m**-2 s**-1|Emissions of c10h18o3
192.219.173|98|||e_n||219173|kg m**-2 s**-1|Emissions of nitrogen atom
192.219.174|98|||e_clo||219174|kg m**-2 s**-1|Emissions of chlorine monoxide
192.219.175|98|||e_cl_c||219175|kg m**-2 s**-1|Emissions of chlorine atom
192.219.176|98|||e_bro||219176|kg m**-2 s**-1|Emissions of bromine monoxide
192.219.177|98|||e_h_c||219177|kg m**-2 s**-1|Emissions of hydrogen atom
192.219.178|98|||e_ch3||219178|kg m**-2 s**-1|Emissions of methyl group
192.219.179|98|||e_addt||219179|kg m**-2 s**-1|Emissions of aromatic-ho from toluene and less reactive aromatics
192.219.180|98|||e_addx||219180|kg m**-2 s**-1|Emissions of aromatic-ho from xylene and more reactive aromatics
192.219.181|98|||e_nh4no3||219181|kg m**-2 s**-1|Emissions of ammonium nitrate
192.219.182|98|||e_addc||219182|kg m**-2 s**-1|Emissions of aromatic-ho from csl
192.219.183|98|||e_soa1||219183|kg m**-2 s**-1|Emissions of secondary organic aerosol type 1
192.219.184|98|||e_soa2a||219184|kg m**-2 s**-1|Emissions of secondary organic aerosol type 2a
192.219.185|98|||e_soa2b||219185|kg m**-2 s**-1|Emissions of secondary organic aerosol type 2b
192.219.186|98|||e_sog1||219186|kg m**-2 s**-1|Emissions of condensable gas type 1
192.219.187|98|||e_sog2a||219187|kg m**-2 s**-1|Emissions of condensable gas type 2a
192.219.188|98|||e_sog2b||219188|kg m**-2 s**-1|Emissions of condensable gas type 2b
192.219.189|98|||e_so3||219189|kg m**-2 s**-1|Emissions of sulfur trioxide
192.219.190|98|||e_ocs_c||219190|kg m**-2 s**-1|Emissions of carbonyl sulfide
192.219.191|98|||e_br||219191|kg m**-2 s**-1|Emissions of bromine atom
192.219.192|98|||e_br2||219192|kg m**-2 s**-1|Emissions of bromine
192.219.193|98|||e_brcl||219193|kg m**-2 s**-1|Emissions of bromine monochloride
192.219.194|98|||e_brono2||219194|kg m**-2 s**-1|Emissions of bromine nitrate
192.219.195|98|||e_ch2br2||219195|kg m**-2 s**-1|Emissions of dibromomethane
192.219.196|98|||e_ch3o||219196|kg m**-2 s**-1|Emissions of methoxy radical
192.219.197|98|||e_chbr3||219197|kg m**-2 s**-1|Emissions of tribromomethane
192.219.198|98|||e_cloo||219198|kg m**-2 s**-1|Emissions of asymmetric chlorine dioxide radical
192.219.199|98|||e_h2||219199|kg m**-2 s**-1|Emissions of hydrogen
192.219.200|98|||e_hcl||219200|kg m**-2 s**-1|Emissions of hydrogen chloride
192.219.201|98|||e_hco||219201|kg m**-2 s**-1|Emissions of formyl radical
192.219.202|98|||e_hf||219202|kg m**-2 s**-1|Emissions of hydrogen fluoride
192.219.203|98|||e_o||219203|kg m**-2 s**-1|Emissions of oxygen atom
192.219.204|98|||e_o1d||219204|kg m**-2 s**-1|Emissions of excited oxygen atom
192.219.205|98|||e_o3p||219205|kg m**-2 s**-1|Emissions of ground state oxygen atom
192.219.206|98|||e_strataer||219206|kg m**-2 s**-1|Emissions of stratospheric aerosol
192.219.207|98|||parfire||219207|kg m**-2 s**-1|Wildfire flux of paraffins
192.219.208|98|||olefire||219208|kg m**-2 s**-1|Wildfire flux of olefines
192.219.209|98|||ald2fire||219209|kg m**-2 s**-1|Wildfire flux of aldehydes
192.219.210|98|||ketfire||219210|kg m**-2 s**-1|Wildfire flux of ketones
192.219.211|98|||apifire||219211|kg m**-2 s**-1|Wildfire flux of f a-pinene cyclic terpenes
192.219.212|98|||tolfire||219212|kg m**-2 s**-1|Wildfire flux of  toluene less reactive aromatics
192.219.213|98|||xylfire||219213|kg m**-2 s**-1|Wildfire flux of xylene more reactive aromatics
192.219.214|98|||limfire||219214|kg m**-2 s**-1|Wildfire flux of d-limonene cyclic diene
192.219.215|98|||oltfire||219215|kg m**-2 s**-1|Wildfire flux of  terminal alkenes
192.219.216|98|||hc3fire||219216|kg m**-2 s**-1|Wildfire flux of  alkanes low oh rate
192.219.217|98|||hc5fire||219217|kg m**-2 s**-1|Wildfire flux of alkanes med oh rate
192.219.218|98|||hc8fire||219218|kg m**-2 s**-1|Wildfire flux of alkanes high oh rate
192.219.219|98|||hcnfire||219219|kg m**-2 s**-1|Wildfire flux of hydrogen cyanide
192.219.220|98|||ch3cnfire||219220|kg m**-2 s**-1|Wildfire flux of acetonitrile
192.221.57|98|||dv_co2_c||221057|m s**-1|Dry deposition velocity of carbon dioxide (chemistry)
192.221.58|98|||dv_n2o_c||221058|m s**-1|Dry deposition velocity of nitrous oxide (chemistry)
192.221.59|98|||dv_h2o||221059|m s**-1|Dry deposition velocity of water vapour (chemistry)
192.221.60|98|||dv_o2||221060|m s**-1|Dry deposition velocity of oxygen
192.221.61|98|||dv_o2_1s||221061|m s**-1|Dry deposition velocity of singlet oxygen
192.221.62|98|||dv_o2_1d||221062|m s**-1|Dry deposition velocity of singlet delta oxygen
192.221.63|98|||dv_oclo||221063|m s**-1|Dry deposition velocity of chlorine dioxide
192.221.64|98|||dv_clono2||221064|m s**-1|Dry deposition velocity of chlorine nitrate
192.221.65|98|||dv_hocl||221065|m s**-1|Dry deposition velocity of hypochlorous acid
192.221.66|98|||dv_cl2||221066|m s**-1|Dry deposition velocity of chlorine
192.221.67|98|||dv_clno2||221067|m s**-1|Dry deposition velocity of nitryl chloride
192.221.68|98|||dv_hbr||221068|m s**-1|Dry deposition velocity of hydrogen bromide
192.221.69|98|||dv_cl2o2||221069|m s**-1|Dry deposition velocity of dichlorine dioxide
192.221.70|98|||dv_hobr||221070|m s**-1|Dry deposition velocity of hypobromous acid
192.221.71|98|||dv_cfc11||221071|m s**-1|Dry deposition velocity of trichlorofluoromethane
192.221.72|98|||dv_cfc12||221072|m s**-1|Dry deposition velocity of dichlorodifluoromethane
192.221.73|98|||dv_cfc113||221073|m s**-1|Dry deposition velocity of trichlorotrifluoroethane
192.221.74|98|||dv_cfc114||221074|m s**-1|Dry deposition velocity of dichlorotetrafluoroethane
192.221.75|98|||dv_cfc115||221075|m s**-1|Dry deposition velocity of chloropentafluoroethane
192.221.76|98|||dv_ccl4||221076|m s**-1|Dry deposition velocity of tetrachloromethane
192.221.77|98|||dv_ch3ccl3||221077|m s**-1|Dry deposition velocity of methyl chloroform
192.221.78|98|||dv_ch3cl||221078|m s**-1|Dry deposition velocity of methyl chloride
192.221.79|98|||dv_hcfc22||221079|m s**-1|Dry deposition velocity of chlorodifluoromethane
192.221.80|98|||dv_ch3br||221080|m s**-1|Dry deposition velocity of methyl bromide
192.221.81|98|||dv_ha1202||221081|m s**-1|Dry deposition velocity of dibromodifluoromethane
192.221.82|98|||dv_ha1211||221082|m s**-1|Dry deposition velocity of bromochlorodifluoromethane
192.221.83|98|||dv_ha1301||221083|m s**-1|Dry deposition velocity of trifluorobromomethane
192.221.84|98|||dv_ha2402||221084|m s**-1|Dry deposition velocity of cbrf2cbrf2
192.221.85|98|||dv_h2so4||221085|m s**-1|Dry deposition velocity of sulfuric acid
192.221.86|98|||dv_hono||221086|m s**-1|Dry deposition velocity of nitrous acid
192.221.87|98|||dv_hc3||221087|m s**-1|Dry deposition velocity of alkanes low oh rate
192.221.88|98|||dv_hc5||221088|m s**-1|Dry deposition velocity of alkanes med oh rate
192.221.89|98|||dv_hc8||221089|m s**-1|Dry deposition velocity of alkanes high oh rate
192.221.90|98|||dv_olt||221090|m s**-1|Dry deposition velocity of terminal alkenes
192.221.91|98|||dv_oli||221091|m s**-1|Dry deposition velocity of internal alkenes
192.221.92|98|||dv_c2h5o2||221092|m s**-1|Dry deposition velocity of ethylperoxy radical
192.221.93|98|||dv_dien||221093|m s**-1|Dry deposition velocity of butadiene
192.221.94|98|||dv_c2h5ooh||221094|m s**-1|Dry deposition velocity of ethyl hydroperoxide
192.221.95|98|||dv_api||221095|m s**-1|Dry deposition velocity of a-pinene cyclic terpenes
192.221.96|98|||dv_ch3cooh||221096|m s**-1|Dry deposition velocity of acetic acid
192.221.97|98|||dv_lim||221097|m s**-1|Dry deposition velocity of d-limonene cyclic diene
192.221.98|98|||dv_ch3cho||221098|m s**-1|Dry deposition velocity of acetaldehyde
192.221.99|98|||dv_tol||221099|m s**-1|Dry deposition velocity of toluene and less reactive aromatics
192.221.100|98|||dv_xyl||221100|m s**-1|Dry deposition velocity of xylene and more reactive aromatics
192.221.101|98|||dv_glyald||221101|m s**-1|Dry deposition velocity of glycolaldehyde
192.221.102|98|||dv_cresol||221102|m s**-1|Dry deposition velocity of cresol
192.221.103|98|||dv_ald||221103|m s**-1|Dry deposition velocity of acetaldehyde and higher
192.221.104|98|||dv_ch3coooh||221104|m s**-1|Dry deposition velocity of peracetic acid
192.221.105|98|||dv_ket||221105|m s**-1|Dry deposition velocity of ketones
192.221.106|98|||dv_eo2||221106|m s**-1|Dry deposition velocity of hoch2ch2o2
192.221.107|98|||dv_glyoxal||221107|m s**-1|Dry deposition velocity of glyoxal
192.221.108|98|||dv_eo||221108|m s**-1|Dry deposition velocity of hoch2ch2o
192.221.109|98|||dv_dcb||221109|m s**-1|Dry deposition velocity of unsaturated dicarbonyls
192.221.110|98|||dv_macr||221110|m s**-1|Dry deposition velocity of methacrolein
192.221.111|98|||dv_udd||221111|m s**-1|Dry deposition velocity of unsaturated hydroxy dicarbonyl
192.221.112|98|||dv_c3h7o2||221112|m s**-1|Dry deposition velocity of isopropyldioxidanyl
192.221.113|98|||dv_hket||221113|m s**-1|Dry deposition velocity of hydroxy ketone
192.221.114|98|||dv_c3h7ooh||221114|m s**-1|Dry deposition velocity of isopropyl hydroperoxide
192.221.115|98|||dv_po2||221115|m s**-1|Dry deposition velocity of c3h6oho2
192.221.116|98|||dv_pooh||221116|m s**-1|Dry deposition velocity of c3h6ohooh
192.221.117|98|||dv_op2||221117|m s**-1|Dry deposition velocity of higher organic peroxides
192.221.118|98|||dv_hyac||221118|m s**-1|Dry deposition velocity of hydroxyacetone
192.221.119|98|||dv_paa||221119|m s**-1|Dry deposition velocity of peroxyacetic acid
192.221.120|98|||dv_ro2||221120|m s**-1|Dry deposition velocity of ch3coch2o2
192.221.121|98|||dv_ethp||221121|m s**-1|Dry deposition velocity of peroxy radical from c2h6
192.221.122|98|||dv_hc3p||221122|m s**-1|Dry deposition velocity of peroxy radical from hc3
192.221.123|98|||dv_hc5p||221123|m s**-1|Dry deposition velocity of peroxy radical from hc5
192.221.124|98|||dv_bigene||221124|m s**-1|Dry deposition velocity of lumped alkenes
192.221.125|98|||dv_hc8p||221125|m s**-1|Dry deposition velocity of peroxy radical from hc8
192.221.126|98|||dv_bigalk||221126|m s**-1|Dry deposition velocity of lumped alkanes
192.221.127|98|||dv_etep||221127|m s**-1|Dry deposition velocity of peroxy radical from c2h4
192.221.128|98|||dv_mek||221128|m s**-1|Dry deposition velocity of c4h8o
192.221.129|98|||dv_oltp||221129|m s**-1|Dry deposition velocity of peroxy radical from terminal alkenes
192.221.130|98|||dv_eneo2||221130|m s**-1|Dry deposition velocity of c4h9o3
192.221.131|98|||dv_olip||221131|m s**-1|Dry deposition velocity of peroxy radical from internal alkenes
192.221.132|98|||dv_meko2||221132|m s**-1|Dry deposition velocity of ch3coch(oo)ch3
192.221.133|98|||dv_isopo2||221133|m s**-1|Dry deposition velocity of peroxy radical from c5h8
192.221.134|98|||dv_mekooh||221134|m s**-1|Dry deposition velocity of ch3coch(ooh)ch3
192.221.135|98|||dv_apip||221135|m s**-1|Dry deposition velocity of peroxy radical from a-pinene cyclic terpenes
192.221.136|98|||dv_mco3||221136|m s**-1|Dry deposition velocity of ch2=c(ch3)co3
192.221.137|98|||dv_limp||221137|m s**-1|Dry deposition velocity of peroxy radical from d-limonene cyclic diene
192.221.138|98|||dv_mvk||221138|m s**-1|Dry deposition velocity of methylvinylketone
192.221.139|98|||dv_pho||221139|m s**-1|Dry deposition velocity of phenoxy radical
192.221.140|98|||dv_tolp||221140|m s**-1|Dry deposition velocity of peroxy radical from toluene and less reactive aromatics
192.221.141|98|||dv_macro2||221141|m s**-1|Dry deposition velocity of ch3c(o)ch(oo)ch2oh
192.221.142|98|||dv_xylp||221142|m s**-1|Dry deposition velocity of peroxy radical from xylene and more reactive aromatics
192.221.143|98|||dv_macrooh||221143|m s**-1|Dry deposition velocity of h3c(o)ch(ooh)ch2oh
192.221.144|98|||dv_cslp||221144|m s**-1|Dry deposition velocity of peroxy radical from cresol
192.221.145|98|||dv_mpan||221145|m s**-1|Dry deposition velocity of unsaturated pans
192.221.146|98|||dv_tco3_c||221146|m s**-1|Dry deposition velocity of unsaturated acyl peroxy radical
192.221.147|98|||dv_ketp||221147|m s**-1|Dry deposition velocity of peroxy radical from ketones
192.221.148|98|||dv_alko2||221148|m s**-1|Dry deposition velocity of c5h11o2
192.221.149|98|||dv_olnn||221149|m s**-1|Dry deposition velocity of no3-alkenes adduct reacting to form carbonitrates
192.221.150|98|||dv_alkooh||221150|m s**-1|Dry deposition velocity of c5h11ooh
192.221.151|98|||dv_olnd||221151|m s**-1|Dry deposition velocity of no3-alkenes adduct reacting via decomposition
192.221.152|98|||dv_bigald||221152|m s**-1|Dry deposition velocity of hoch2c(ch3)=chcho
192.221.153|98|||dv_hydrald||221153|m s**-1|Dry deposition velocity of c5h6o2
192.221.154|98|||dv_sulf||221154|m s**-1|Dry deposition velocity of trop sulfuric acid
192.221.155|98|||dv_ox||221155|m s**-1|Dry deposition velocity of oxides
192.221.156|98|||dv_isopno3||221156|m s**-1|Dry deposition velocity of ch2chc(ch3)(oo)ch2ono2
192.221.157|98|||dv_onitr||221157|m s**-1|Dry deposition velocity of c3 organic nitrate
192.221.158|98|||dv_clox||221158|m s**-1|Dry deposition velocity of chlorine oxides
192.221.159|98|||dv_brox||221159|m s**-1|Dry deposition velocity of bromine oxides
192.221.160|98|||dv_xooh||221160|m s**-1|Dry deposition velocity of hoch2c(ooh)(ch3)chchoh
192.221.161|98|||dv_isopooh||221161|m s**-1|Dry deposition velocity of hoch2c(ooh)(ch3)ch=ch2
192.221.162|98|||dv_toluene||221162|m s**-1|Dry deposition velocity of lumped aromatics
192.221.163|98|||dv_dmso||221163|m s**-1|Dry deposition velocity of dimethyl sulfoxyde
192.221.164|98|||dv_tolo2||221164|m s**-1|Dry deposition velocity of c7h9o5
192.221.165|98|||dv_tolooh||221165|m s**-1|Dry deposition velocity of c7h10o5
192.221.166|98|||dv_h2s||221166|m s**-1|Dry deposition velocity of hydrogensulfide
192.221.167|98|||dv_xoh||221167|m s**-1|Dry deposition velocity of c7h10o6
192.221.168|98|||dv_noy||221168|m s**-1|Dry deposition velocity of all nitrogen oxides
192.221.169|98|||dv_cly||221169|m s**-1|Dry deposition velocity of chlorine family
192.221.170|98|||dv_terpo2||221170|m s**-1|Dry deposition velocity of c10h16(oh)(oo)
192.221.171|98|||dv_bry||221171|m s**-1|Dry deposition velocity of bromine family
192.221.172|98|||dv_terpooh||221172|m s**-1|Dry deposition velocity of c10h18o3
192.221.173|98|||dv_n||221173|m s**-1|Dry deposition velocity of nitrogen atom
192.221.174|98|||dv_clo||221174|m s**-1|Dry deposition velocity of chlorine monoxide
192.221.175|98|||dv_cl_c||221175|m s**-1|Dry deposition velocity of chlorine atom
192.221.176|98|||dv_bro||221176|m s**-1|Dry deposition velocity of bromine monoxide
192.221.177|98|||dv_h_c||221177|m s**-1|Dry deposition velocity of hydrogen atom
192.221.178|98|||dv_ch3||221178|m s**-1|Dry deposition velocity of methyl group
192.221.179|98|||dv_addt||221179|m s**-1|Dry deposition velocity of aromatic-ho from toluene and less reactive aromatics
192.221.180|98|||dv_addx||221180|m s**-1|Dry deposition velocity of aromatic-ho from xylene and more reactive aromatics
192.221.181|98|||dv_nh4no3||221181|m s**-1|Dry deposition velocity of ammonium nitrate
192.221.182|98|||dv_addc||221182|m s**-1|Dry deposition velocity of aromatic-ho from csl
192.221.183|98|||dv_soa1||221183|m s**-1|Dry deposition velocity of secondary organic aerosol type 1
192.221.184|98|||dv_soa2a||221184|m s**-1|Dry deposition velocity of secondary organic aerosol type 2a
192.221.185|98|||dv_soa2b||221185|m s**-1|Dry deposition velocity of secondary organic aerosol type 2b
192.221.186|98|||dv_sog1||221186|m s**-1|Dry deposition velocity of condensable gas type 1
192.221.187|98|||dv_sog2a||221187|m s**-1|Dry deposition velocity of condensable gas type 2a
192.221.188|98|||dv_sog2b||221188|m s**-1|Dry deposition velocity of condensable gas type 2b
192.221.189|98|||dv_so3||221189|m s**-1|Dry deposition velocity of sulfur trioxide
192.221.190|98|||dv_ocs_c||221190|m s**-1|Dry deposition velocity of carbonyl sulfide
192.221.191|98|||dv_br||221191|m s**-1|Dry deposition velocity of bromine atom
192.221.192|98|||dv_br2||221192|m s**-1|Dry deposition velocity of bromine
192.221.193|98|||dv_brcl||221193|m s**-1|Dry deposition velocity of bromine monochloride
192.221.194|98|||dv_brono2||221194|m s**-1|Dry deposition velocity of bromine nitrate
192.221.195|98|||dv_ch2br2||221195|m s**-1|Dry deposition velocity of dibromomethane
192.221.196|98|||dv_ch3o||221196|m s**-1|Dry deposition velocity of methoxy radical
192.221.197|98|||dv_chbr3||221197|m s**-1|Dry deposition velocity of tribromomethane
192.221.198|98|||dv_cloo||221198|m s**-1|Dry deposition velocity of asymmetric chlorine dioxide radical
192.221.199|98|||dv_h2||221199|m s**-1|Dry deposition velocity of hydrogen
192.221.200|98|||dv_hcl||221200|m s**-1|Dry deposition velocity of hydrogen chloride
192.221.201|98|||dv_hco||221201|m s**-1|Dry deposition velocity of formyl radical
192.221.202|98|||dv_hf||221202|m s**-1|Dry deposition velocity of hydrogen fluoride
192.221.203|98|||dv_o||221203|m s**-1|Dry deposition velocity of oxygen atom
192.221.204|98|||dv_o1d||221204|m s**-1|Dry deposition velocity of excited oxygen atom
192.221.205|98|||dv_o3p||221205|m s**-1|Dry deposition velocity of ground state oxygen atom
192.221.206|98|||dv_strataer||221206|m s**-1|Dry deposition velocity of stratospheric aerosol
192.228.3|old|||zust||228003|m s**-1|Friction velocity
192.228.7|old|||dl||228007|m|Lake total depth
192.228.8|old|||lmlt||228008|K|Lake mix-layer temperature
192.228.9|old|||lmld||228009|m|Lake mix-layer depth
192.228.10|old|||lblt||228010|K|Lake bottom temperature
192.228.11|old|||ltlt||228011|K|Lake total layer temperature
192.228.12|old|||lshf||228012|dimensionless|Lake shape factor
192.228.13|old|||lict||228013|K|Lake ice surface temperature
192.228.14|old|||licd||228014|m|Lake ice total depth
192.228.24|old|||deg0l||228024|m|0 degrees C isothermal level (atm)
192.228.28|old|||fg310|10fg3|228028|m s**-1|10 metre wind gust in the last 3 hours
192.228.50|old|||litoti||228050|km**-2 day**-1|Instantaneous total lightning flash density
192.228.51|old|||litota1||228051|km**-2 day**-1|Averaged total lightning flash density in the last hour
192.228.52|old|||licgi||228052|km**-2 day**-1|Instantaneous cloud-to-ground lightning flash density
192.228.53|old|||licga1||228053|km**-2 day**-1|Averaged cloud-to-ground lightning flash density in the last hour
192.228.57|old|||litota3||228057|km**-2 day**-1|Averaged total lightning flash density in the last 3 hours
192.228.58|old|||litota6||228058|km**-2 day**-1|Averaged total lightning flash density in the last 6 hours
192.228.59|old|||licga3||228059|km**-2 day**-1|Averaged cloud-to-ground lightning flash density in the last 3 hours
192.228.60|old|||licga6||228060|km**-2 day**-1|Averaged cloud-to-ground lightning flash density in the last 6 hours
192.228.89|old|||tcrw||228089|kg m**-2|Total column rain water
192.228.90|old|||tcsw||228090|kg m**-2|Total column snow water
192.228.94|old|||ist||228094|K|Ice temperature
192.228.100|98|||evatc||228100|m of water equivalent|Evaporation from the top of canopy
192.228.101|98|||evabs||228101|m of water equivalent|Evaporation from bare soil
192.228.102|98|||evaow||228102|m of water equivalent|Evaporation from open water surfaces excluding oceans
192.228.103|98|||evavt||228103|m of water equivalent|Evaporation from vegetation transpiration
192.228.246|old|||u100|100u|228246|m s**-1|100 metre U wind component
192.228.247|old|||v100|100v|228247|m s**-1|100 metre V wind component
192.228.248|98|||tccsw||228248|dimensionless|Surface short wave-effective total cloudiness
192.228.249|old|||si100|100si|228249|m s**-1|100 metre wind speed
192.228.251|old|||pev||228251|m|Potential evaporation
192.228.255|98|||tcclw||228255|dimensionless|Surface long wave-effective total cloudiness
215.2.0|78|||DDCLASS||503164|Numeric|Wind direction in azimuth class
215.2.0|78|3|typeOfFirstFixedSurface=103,valueOfFirstFixedSurface=10|DDCLASS_10M||503165|Numeric|Wind direction in azimuth class
215.2.1|78|||LAGTIMEU||503180|s|Along-wind Lagrangian time scale (Hanna)
215.2.2|78|||LAGTIMEV||503181|s|Cross-wind Lagrangian time scale (Hanna)
215.2.3|78|||LAGTIMEW||503182|s|Vertical Lagrangian time scale (Hanna)
215.2.4|78|||LAGTIMEX||503183|s|Zonal Lagrangian time scale (direct) (Hanna)
215.2.5|78|||LAGTIMEY||503184|s|Meridional Lagrangian time scale (direct) (Hanna)
215.2.6|78|||LAGTIMEZ||503185|s|Vertical Lagrangian time scale (direct) (Hanna)
215.2.7|78|||SIGMAU||503198|m s-1|Along-wind velocity fluctuation (Hanna)
215.2.8|78|||SIGMAV||503199|m s-1|Cross-wind velocity fluctuation (Hanna)
215.2.9|78|||SIGMAW||503200|m s-1|Vertical velocity fluctuation (Hanna)
215.2.10|78|||SIGMAX||503201|m s-1|Zonal velocity fluctuation (Hanna)
215.2.11|78|||SIGMAY||503202|m s-1|Meridional velocity fluctuation (Hanna)
215.2.12|78|||SIGMAZ||503203|m s-1|Vertical velocity fluctuation (Hanna)
215.5.1|78|2|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=1|ATHD_S_T2M||503189|W m-2|Downward long-wave radiation flux at surface based on T_2M (time average)
215.5.2|78|2|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=1|ATHD_S_TG||503190|W m-2|Downward long-wave radiation flux at surface based on T_G (time average)
215.5.3|78|2|typeOfStatisticalProcessing=0,typeOfFirstFixedSurface=1|ATHD_S_TS||503191|W m-2|Downward long-wave radiation flux at surface based on T_SO(0) (time average)
215.7.0|78|||ADEDO2||503148|K|Adedokun 2 Index
215.7.1|78|||SWISS00||503206|K|Thunderstorm index for Switzerland (night time)
215.7.2|78|||SWISS12||503207|K|Thunderstorm index for Switzerland (day time)
215.19.0|78|||LUM||503188|klux|Luminosity
255.255.255|7|||imgd||260508|~|Image data
`;
