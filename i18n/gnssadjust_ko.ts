<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko">
 <context>
  <name>gnssadjust</name>
  <message>
   <source>The equations are badly conditioned near station {name}: variances and tests may be wrong by {percent:.1f} %. Check for sigmas that are far too small or too large.</source>
   <translation>측점 {name} 부근에서 방정식의 수치 조건이 나빠 분산과 검정값이 {percent:.1f} % 정도 틀릴 수 있습니다. 지나치게 작거나 큰 표준편차가 있는지 확인하십시오.</translation>
  </message>
  <message>
   <source>Control with an elevation and no geoid height: {names}. Fill in its geoid_h, or give GEOID_HEIGHT for the stations that have none.</source>
   <translation>표고만 있고 지오이드고가 없는 기지점: {names}. geoid_h를 채우거나, 값이 없는 측점에 쓸 GEOID_HEIGHT를 입력하십시오.</translation>
  </message>
  <message>
   <source>Control outside the geoid grid: {names}. Choose a GEOID that covers it, or give its ellipsoidal height h and no elevation.</source>
   <translation>지오이드 격자 밖에 있는 기지점: {names}. 이 점을 포함하는 격자를 GEOID에 지정하거나, 표고 없이 타원체고 h만 입력하십시오.</translation>
  </message>
  <message>
   <source>Control station {names} has no position. Give its coordinates, or make it free.</source>
   <translation>기지점 {names}에 위치가 없습니다. 좌표를 입력하거나 고정을 해제하십시오.</translation>
  </message>
  <message>
   <source>Control station {names} has no height. Give its ellipsoidal height in a column h or as Z, or hold it only horizontally.</source>
   <translation>기지점 {names}에 높이가 없습니다. 타원체고를 h 열이나 Z 값으로 입력하거나, 수평만 고정하십시오.</translation>
  </message>
  <message>
   <source>Control station {names} has an elevation but no ellipsoidal height. Choose a GEOID grid, or give GEOID_HEIGHT, a column geoid_h or the ellipsoidal height h.</source>
   <translation>기지점 {names}에 표고만 있고 타원체고가 없습니다. GEOID 격자를 선택하거나 GEOID_HEIGHT, geoid_h 열, 타원체고 h 중 하나를 입력하십시오.</translation>
  </message>
  <message>
   <source>Weighted station {names} has no usable uncertainty. Give sigma_e, sigma_n and sigma_u above zero, or make it fixed.</source>
   <translation>가중 기지점 {names}에 쓸 수 있는 불확도가 없습니다. sigma_e, sigma_n, sigma_u에 0보다 큰 값을 입력하거나 고정점으로 바꾸십시오.</translation>
  </message>
  <message>
   <source>Without a GEOID, these are held at their ellipsoidal height and not at their elevation: {names}.</source>
   <translation>GEOID가 없어 다음 측점은 표고가 아닌 타원체고로 고정합니다: {names}.</translation>
  </message>
  <message>
   <source>Held at their elevation above the geoid: {names}.</source>
   <translation>지오이드 기준 표고로 고정한 측점: {names}.</translation>
  </message>
  <message>
   <source>A free network needs a datum station, or any station with a position and an ellipsoidal height, in each part. There is none among: {names}.</source>
   <translation>자유망조정에는 망의 각 부분마다 기준 측점(datum)이나 위치와 타원체고가 있는 측점이 필요합니다. 다음 측점 중에는 하나도 없습니다: {names}.</translation>
  </message>
  <message>
   <source>No observed station is control. Set fixed = 1 for a station with a known position, name one in FIXED, or choose the free datum.</source>
   <translation>관측된 측점 중에 기지점이 없습니다. 위치를 아는 측점을 fixed = 1로 설정하거나, FIXED에 지정하거나, 자유망조정을 선택하십시오.</translation>
  </message>
  <message>
   <source>No control reaches these stations: {names}. Connect them with a baseline, hold one of them, or switch their baselines off. Check the spelling of their ids.</source>
   <translation>기지점과 연결되지 않은 측점: {names}. 기선으로 연결하거나, 그중 한 점을 고정하거나, 해당 기선을 사용 해제하십시오. ID의 철자도 확인하십시오.</translation>
  </message>
  <message>
   <source>The datum is incomplete: the height (up) is loose for {names}. Hold one of them vertically or in full.</source>
   <translation>기준 조건이 부족하여 다음 측점의 높이(수직)가 결정되지 않습니다: {names}. 그중 한 점을 수직 또는 3차원으로 고정하십시오.</translation>
  </message>
  <message>
   <source>The datum is incomplete: the horizontal position (east and north) is loose for {names}. Hold one of them horizontally or in full.</source>
   <translation>기준 조건이 부족하여 다음 측점의 수평위치(동, 북)가 결정되지 않습니다: {names}. 그중 한 점을 수평 또는 3차원으로 고정하십시오.</translation>
  </message>
  <message>
   <source>There is too little control to estimate rotation and scale. It takes the constrained datum and three control stations, well spread and not on one line (or two horizontal and three vertical ones). Add control, or turn the option off.</source>
   <translation>회전과 축척을 추정하기에는 기지점이 부족합니다. 다점고정조정이어야 하며, 한 직선 위에 있지 않고 고르게 분포한 기지점 3점(또는 수평 2점과 수직 3점)이 필요합니다. 기지점을 추가하거나 이 옵션을 끄십시오.</translation>
  </message>
  <message>
   <source>Baseline {name} needs two different stations, a vector and a positive definite covariance. Correct it, apply an error model, or switch it off.</source>
   <translation>기선 {name}에는 서로 다른 두 측점, 기선벡터, 양의 정부호인 공분산이 필요합니다. 수정하거나, 오차모델을 적용하거나, 사용 해제하십시오.</translation>
  </message>
  <message>
   <source>There is no enabled baseline. Check the table and its enabled column.</source>
   <translation>사용 중인 기선이 없습니다. 테이블과 enabled 열을 확인하십시오.</translation>
  </message>
  <message>
   <source>Outside the geoid grid, so without an elevation: {names}.</source>
   <translation>지오이드 격자 밖에 있어 표고를 구하지 못한 측점: {names}.</translation>
  </message>
  <message>
   <source>Without a geoid_h, so without an elevation: {names}.</source>
   <translation>geoid_h가 없어 표고를 구하지 못한 측점: {names}.</translation>
  </message>
  <message>
   <source>The confidence and the power must be from 50 % to below 100 %.</source>
   <translation>신뢰수준과 검정력은 50 % 이상 100 % 미만이어야 합니다.</translation>
  </message>
  <message>
   <source>The level of the test for biases must be from 0 to 50 %.</source>
   <translation>최소검출오차의 유의수준은 0~50 % 범위여야 합니다.</translation>
  </message>
  <message>
   <source>A tolerance must be above zero. Leave it empty for none.</source>
   <translation>허용범위는 0보다 커야 합니다. 적용하지 않으려면 비워 두십시오.</translation>
  </message>
  <message>
   <source>The adjustment does not converge. Remove the gross outliers first.</source>
   <translation>조정계산이 수렴하지 않습니다. 먼저 큰 과대오차를 제거하십시오.</translation>
  </message>
  <message>
   <source>This adjustment needs about {needed:.1f} GB more memory, and {free:.1f} GB are free. Close other programs, or adjust the network in parts.</source>
   <translation>이 조정에는 메모리가 약 {needed:.1f} GB 더 필요하지만 여유 메모리는 {free:.1f} GB입니다. 다른 프로그램을 닫거나 망을 나누어 조정하십시오.</translation>
  </message>
  <message>
   <source>The equations cannot be solved reliably near station {name}: its baselines are far more precise than its tie to the control. Check their covariances and units.</source>
   <translation>측점 {name} 부근에서 방정식을 안정적으로 풀 수 없습니다. 이 측점의 기선이 기지점과의 연결보다 지나치게 정밀합니다. 공분산과 단위를 확인하십시오.</translation>
  </message>
  <message>
   <source>There is no enabled observation. Check the column enabled.</source>
   <translation>사용 중인 관측값이 없습니다. enabled 열을 확인하십시오.</translation>
  </message>
  <message>
   <source>Observed elevations cannot be adjusted with ellipsoidal heights without a geoid: {names}. Choose a GEOID grid, or give GEOID_HEIGHT or a column geoid_h.</source>
   <translation>지오이드 없이는 관측 표고를 타원체고와 함께 조정할 수 없습니다: {names}. GEOID 격자를 선택하거나 GEOID_HEIGHT 또는 geoid_h 열을 지정하십시오.</translation>
  </message>
  <message>
   <source>The observations and the control do not fix the horizontal position of: {names}. Add a distance, a direction or an azimuth, or hold more control.</source>
   <translation>관측값과 기지점으로 다음 측점의 수평 위치가 결정되지 않습니다: {names}. 거리, 방향 또는 방위각을 추가하거나 기지점을 더 고정하십시오.</translation>
  </message>
  <message>
   <source>The observations and the control do not fix the height of: {names}. Add levelling or a zenith angle from a known height, or hold one of them vertically.</source>
   <translation>관측값과 기지점으로 다음 측점의 높이가 결정되지 않습니다: {names}. 높이를 아는 점에서 수준측량이나 천정각을 추가하거나, 그중 한 점을 수직으로 고정하십시오.</translation>
  </message>
  <message>
   <source>No observed station is control. Set fixed = 1 for a known one.</source>
   <translation>관측된 측점 중 기지점이 없습니다. 성과를 아는 측점에 fixed = 1을 설정하십시오.</translation>
  </message>
  <message>
   <source>Grid azimuths need a map grid: {names}. Set CRS to their projected system.</source>
   <translation>도북방위각에는 평면 좌표계가 필요합니다: {names}. CRS를 해당 투영 좌표계로 설정하십시오.</translation>
  </message>
  <message>
   <source>Observation {name} needs its stations, a value and a sigma above zero, and a direction needs its set. Correct it, or switch it off.</source>
   <translation>{name} 관측값에는 측점, 값, 0보다 큰 표준편차가 필요하고, 방향에는 세트가 필요합니다. 수정하거나 사용 해제하십시오.</translation>
  </message>
  <message>
   <source>Observation {name} cannot be computed: its stations lie on one another, or outside the geoid grid. Check their positions, or switch it off.</source>
   <translation>{name} 관측값을 계산할 수 없습니다. 측점이 서로 겹치거나 지오이드 격자 밖에 있습니다. 위치를 확인하거나 사용 해제하십시오.</translation>
  </message>
  <message>
   <source>The adjustment does not converge. These observations fit worst: {names}. Check their ids, values and units, or switch them off. Heights that only slope distances fix can also cause this.</source>
   <translation>조정이 수렴하지 않습니다. 가장 맞지 않는 관측값: {names}. ID, 값, 단위를 확인하거나 사용 해제하십시오. 사거리만으로 결정되는 높이도 원인이 될 수 있습니다.</translation>
  </message>
  <message>
   <source>To complete the datum, these are held in single directions too: {names}.</source>
   <translation>기준계를 완성하기 위해 다음 측점도 일부 방향으로 고정했습니다: {names}.</translation>
  </message>
  <message>
   <source>These observations are control, which this datum does not use: {names}.</source>
   <translation>다음 관측값은 기지점 조건이므로 이 기준계에서는 사용하지 않습니다: {names}.</translation>
  </message>
  <message>
   <source>Levelled lines with neither a sigma nor a length count as 1 km long: {names}.</source>
   <translation>표준편차도 길이도 없는 수준 노선은 1 km로 간주합니다: {names}.</translation>
  </message>
  <message>
   <source>None of these stations has a position on the Earth: {names}. Give one of them coordinates in a CRS, or connect them to the rest. Purely local grids are not supported.</source>
   <translation>다음 측점 중 지구상 위치가 있는 점이 없습니다: {names}. 그중 한 점에 CRS 좌표를 주거나 나머지 망에 연결하십시오. 순수 지역 좌표계는 지원하지 않습니다.</translation>
  </message>
  <message>
   <source>The observations allow two positions for: {names}. Give an approximate position, or add an observation.</source>
   <translation>관측값으로는 다음 측점의 위치가 두 곳으로 나옵니다: {names}. 개략 위치를 주거나 관측을 추가하십시오.</translation>
  </message>
  <message>
   <source>No position follows from the observations for: {names}. Each needs a direction and a distance, or two of either, from stations that are tied to the control, and the network needs an azimuth, a baseline or a second control station. If that is so, give approximate positions.</source>
   <translation>관측값으로 다음 측점의 위치를 구할 수 없습니다: {names}. 각 측점에는 기지점에 연결된 측점에서 관측한 방향과 거리, 또는 둘 중 한 종류 두 개가 필요하고, 망에는 방위각, 기선 또는 두 번째 기지점이 필요합니다. 이미 갖추었다면 개략 위치를 입력하십시오.</translation>
  </message>
  <message>
   <source>The correlations of the observations {names} are impossible. Check corr.</source>
   <translation>{names} 관측값의 상관계수가 성립할 수 없습니다. corr 열을 확인하십시오.</translation>
  </message>
  <message>
   <source>Occupations of {names} are switched off in the column off_mark, but nothing else connects the network there, so they were used. Observe these stations again.</source>
   <translation>{names} 측점의 설치가 off_mark 열에서 사용 해제되어 있지만, 그곳에서 망을 잇는 다른 관측이 없어 사용했습니다. 이 측점을 다시 관측하십시오.</translation>
  </message>
  <message>
   <source>The joint covariance of the correlated baselines {names} is not positive definite. Check their correlations, or switch off the baselines that merely repeat the others.</source>
   <translation>서로 상관된 기선 {names}의 결합 공분산이 양의 정부호가 아닙니다. 상관관계를 확인하거나, 다른 기선에서 유도되는 종속 기선을 사용 해제하십시오.</translation>
  </message>
  <message>
   <source>Earlier epoch: {text}</source>
   <translation>이전 관측: {text}</translation>
  </message>
  <message>
   <source>Later epoch: {text}</source>
   <translation>이후 관측: {text}</translation>
  </message>
  <message>
   <source>The errors of setting up must be zero or more.</source>
   <translation>설치 오차는 0 이상이어야 합니다.</translation>
  </message>
  <message>
   <source>Only baselines are compared. Other observations are left out.</source>
   <translation>기선만 비교합니다. 다른 관측값은 제외합니다.</translation>
  </message>
  <message>
   <source>The movement of {names} cannot be computed reliably: the errors of setting up are too small beside those of the baselines. Raise CENTRING and ANTENNA_HEIGHT.</source>
   <translation>설치 오차가 기선의 오차에 비해 너무 작아 다음 측점의 변위를 믿을 수 있게 계산할 수 없습니다: {names}. CENTRING과 ANTENNA_HEIGHT를 높이십시오.</translation>
  </message>
  <message>
   <source>No two of the common stations are connected in both epochs, so no movement can be seen. Add baselines, or name other REFERENCE_STATIONS.</source>
   <translation>공통 측점 가운데 두 시기 모두에서 서로 연결된 것이 없어 변위를 알 수 없습니다. 기선을 추가하거나 REFERENCE_STATIONS에 다른 측점을 지정하십시오.</translation>
  </message>
  <message>
   <source>The epochs have {count} observed stations in common, and it takes two to see a movement. Check that both use the same station ids.</source>
   <translation>두 시기에 공통으로 관측된 측점이 {count}개입니다. 변위를 보려면 두 개가 필요합니다. 양쪽의 측점 ID가 같은지 확인하십시오.</translation>
  </message>
  <message>
   <source>These reference stations are not observed in both epochs: {names}.</source>
   <translation>다음 참조점은 두 시기 모두에서 관측되지는 않았습니다: {names}.</translation>
  </message>
  <message>
   <source>Name others in REFERENCE_STATIONS.</source>
   <translation>REFERENCE_STATIONS에 다른 측점을 지정하십시오.</translation>
  </message>
  <message>
   <source>{path} cannot be written ({reason}). Check the folder and its free space, and close the file in other programs.</source>
   <translation>{path} 파일을 쓸 수 없습니다({reason}). 폴더와 여유 공간을 확인하고, 다른 프로그램에서 열려 있으면 닫으십시오.</translation>
  </message>
  <message>
   <source>{names} and {count} more</source>
   <translation>{names} 외 {count}개</translation>
  </message>
  <message>
   <source>The input has {count} problems:</source>
   <translation>입력 자료에 문제가 {count}건 있습니다:</translation>
  </message>
  <message>
   <source>… and {count} more.</source>
   <translation>… 외 {count}건.</translation>
  </message>
  <message>
   <source>antenna height</source>
   <translation>안테나고 오류</translation>
  </message>
  <message>
   <source>blunder</source>
   <translation>과대오차</translation>
  </message>
  <message>
   <source>reversed vector</source>
   <translation>벡터 방향 반대</translation>
  </message>
  <message>
   <source>wrong station name</source>
   <translation>측점명 오류</translation>
  </message>
  <message>
   <source>{path} is larger than the limit of {limit} MB. Split it into parts.</source>
   <translation>{path} 파일이 한도인 {limit} MB보다 큽니다. 여러 파일로 나누십시오.</translation>
  </message>
  <message>
   <source>{path} is not a file. Choose a file.</source>
   <translation>{path} 경로는 파일이 아닙니다. 파일을 선택하십시오.</translation>
  </message>
  <message>
   <source>{path} is cut off or damaged, and cannot be unpacked. Copy it again.</source>
   <translation>{path} 파일이 잘렸거나 손상되어 압축을 풀 수 없습니다. 다시 복사하십시오.</translation>
  </message>
  <message>
   <source>{path} does not exist. Check the path.</source>
   <translation>{path} 경로가 존재하지 않습니다. 경로를 확인하십시오.</translation>
  </message>
  <message>
   <source>{path} cannot be read ({reason}). Check its permissions, and close it in other programs.</source>
   <translation>{path} 파일을 읽을 수 없습니다({reason}). 권한을 확인하고, 다른 프로그램에서 열려 있으면 닫으십시오.</translation>
  </message>
  <message>
   <source>{source} is not a text file, or is damaged. Unpack it if it is an archive, or export it again as text.</source>
   <translation>{source} 파일은 텍스트 파일이 아니거나 손상되었습니다. 압축 파일이면 압축을 풀고, 아니면 텍스트로 다시 내보내십시오.</translation>
  </message>
  <message>
   <source>{source}, line {line}: the text is not valid {encoding}. The file is cut off or in another encoding: save it again as UTF-8, or name its encoding in ENCODING.</source>
   <translation>{source}, {line}번째 줄: 올바른 {encoding} 텍스트가 아닙니다. 파일이 잘렸거나 인코딩이 다릅니다. UTF-8로 다시 저장하거나 ENCODING에 인코딩을 지정하십시오.</translation>
  </message>
  <message>
   <source>The encoding “{encoding}” is not known. Set ENCODING to a name such as UTF-8, CP949 or Windows-1252, or leave it empty.</source>
   <translation>“{encoding}” 인코딩을 알 수 없습니다. ENCODING에 UTF-8, CP949, Windows-1252 같은 이름을 입력하거나 비워 두십시오.</translation>
  </message>
  <message>
   <source>The encoding of {source} cannot be told: it could be {encoding} or CP949. Save it as UTF-8, or name its encoding in ENCODING.</source>
   <translation>{source}의 인코딩을 판별할 수 없습니다. {encoding}일 수도, CP949일 수도 있습니다. UTF-8로 저장하거나 ENCODING에 인코딩을 지정하십시오.</translation>
  </message>
  <message>
   <source>The encoding of {source} cannot be told: it does not read as UTF-8, CP949 or Windows-1252. Save it as UTF-8, or name its encoding in ENCODING.</source>
   <translation>{source}의 인코딩을 판별할 수 없습니다. UTF-8, CP949, Windows-1252 중 어느 것으로도 읽히지 않습니다. UTF-8로 저장하거나 ENCODING에 인코딩을 지정하십시오.</translation>
  </message>
  <message>
   <source>{source} does not state its encoding, and is read as {encoding}: {names}. If that is misspelt, name the encoding in ENCODING.</source>
   <translation>{source} 파일에 인코딩이 명시되어 있지 않아 {encoding} 인코딩으로 읽었습니다: {names}. 글자가 깨졌다면 ENCODING에 인코딩을 지정하십시오.</translation>
  </message>
  <message>
   <source>{source} is empty. Copy or export it again.</source>
   <translation>{source} 파일이 비어 있습니다. 다시 복사하거나 내보내십시오.</translation>
  </message>
  <message>
   <source>{source} is not in an exchange format that can be read, or its beginning is damaged. Export it in one of these: {formats}.</source>
   <translation>{source} 파일은 읽을 수 있는 교환 포맷이 아니거나 앞부분이 손상되었습니다. 다음 포맷 중 하나로 내보내십시오: {formats}.</translation>
  </message>
  <message>
   <source>{source}: its stations are read from {companion}, found beside it.</source>
   <translation>{source}: 측점은 같은 폴더에 있는 {companion}에서 읽습니다.</translation>
  </message>
  <message>
   <source>{source}: no one station file was found for it. Add it if there is one.</source>
   <translation>{source}: 짝이 되는 측점 파일을 하나로 특정하지 못했습니다. 측점 파일이 있으면 추가하십시오.</translation>
  </message>
  <message>
   <source>{source}: geoid heights and deflections are read from {companion}.</source>
   <translation>{source}: 지오이드고와 연직선편차는 {companion} 파일에서 읽습니다.</translation>
  </message>
  <message>
   <source>{source} could belong with any of {files}. Give it and its B-file the same name, or a folder of their own.</source>
   <translation>{source} 파일의 짝이 다음 중 어느 것인지 알 수 없습니다: {files}. 이 파일과 B-file의 이름을 같게 하거나 둘만 별도 폴더에 두십시오.</translation>
  </message>
  <message>
   <source>This station's constraints have no exact equivalent here, and are read as “{role}”. Check its “fixed” value.</source>
   <translation>이 측점의 제약조건에 정확히 대응하는 설정이 없어 “{role}” 값으로 읽습니다. “fixed” 값을 확인하십시오.</translation>
  </message>
  <message>
   <source>Correlations missing from this session are taken as zero: {count}.</source>
   <translation>이 세션에서 누락되어 0으로 간주한 상관관계: {count}개.</translation>
  </message>
  <message>
   <source>Rejected in the file ({flag})</source>
   <translation>파일에서 기각됨({flag})</translation>
  </message>
  <message>
   <source>{source}, line {line}: {text}</source>
   <translation>{source}, {line}번째 줄: {text}</translation>
  </message>
  <message>
   <source>The file is cut off here. Copy or export it again.</source>
   <translation>파일이 여기에서 잘렸습니다. 다시 복사하거나 내보내십시오.</translation>
  </message>
  <message>
   <source>The {record} record is incomplete, damaged or out of place. Correct it, or export the file again.</source>
   <translation>{record} 레코드가 불완전하거나, 손상되었거나, 잘못된 위치에 있습니다. 수정하거나 파일을 다시 내보내십시오.</translation>
  </message>
  <message>
   <source>“{value}” is not a valid value here. Correct it, or export the file again.</source>
   <translation>“{value}” 값은 여기에 쓸 수 없습니다. 수정하거나 파일을 다시 내보내십시오.</translation>
  </message>
  <message>
   <source>“{setting}” cannot be read. Export the file again with “{wanted}”.</source>
   <translation>“{setting}” 설정은 읽을 수 없습니다. “{wanted}” 설정으로 파일을 다시 내보내십시오.</translation>
  </message>
  <message>
   <source>The file declares {declared} entries but holds {found}, so it is cut off or was edited. Export it again, or correct the count.</source>
   <translation>파일에 선언된 항목은 {declared}개인데 실제로는 {found}개입니다. 파일이 잘렸거나 편집되었습니다. 다시 내보내거나 개수를 수정하십시오.</translation>
  </message>
  <message>
   <source>A station has no name. Give it one.</source>
   <translation>이름이 없는 측점이 있습니다. 이름을 입력하십시오.</translation>
  </message>
  <message>
   <source>The file seems cut off in its last line. Copy or export it again; if it is whole, end that line with a line break.</source>
   <translation>파일의 마지막 줄이 잘린 것으로 보입니다. 다시 복사하거나 내보내십시오. 온전한 파일이라면 그 줄 끝에 줄바꿈을 넣으십시오.</translation>
  </message>
  <message>
   <source>The file may be cut off here. Check that its last record is the true last.</source>
   <translation>파일이 여기에서 잘렸을 수 있습니다. 마지막 레코드가 실제 마지막인지 확인하십시오.</translation>
  </message>
  <message>
   <source>The marks are named after the observation files: {names}.</source>
   <translation>측점 이름은 관측 파일 이름에서 가져왔습니다: {names}.</translation>
  </message>
  <message>
   <source>The files' names do not settle these marks, so they were told by position: {names}. Check them on the map, and correct from_id and to_id if need be.</source>
   <translation>다음 측점은 파일 이름만으로 정할 수 없어 위치로 구별했습니다: {names}. 지도에서 확인하고, 필요하면 from_id 및 to_id 열을 고치십시오.</translation>
  </message>
  <message>
   <source>These marks have different names but one position: {names}. If they are one mark, give them one name; if not, check the base coordinates of the processing.</source>
   <translation>다음 측점은 이름이 다르지만 위치가 같습니다: {names}. 같은 측점이면 이름을 통일하고, 아니면 기선해석에 쓴 기준국 좌표를 확인하십시오.</translation>
  </message>
  <message>
   <source>ANTENNA_HEIGHTS names {names}, but no RTKLIB file has such a mark or observation file without an antenna height. Correct or remove them.</source>
   <translation>ANTENNA_HEIGHTS에 {names} 항목이 있지만, 안테나고가 없는 그런 측점이나 관측 파일이 RTKLIB 파일에 없습니다. 고치거나 삭제하십시오.</translation>
  </message>
  <message>
   <source>The antenna height was zero in the processing at {names}, so those vectors may end at the antenna and not at the mark. Import them with ANTENNA_HEIGHTS, as in “A=1.500”.</source>
   <translation>기선해석에서 {names} 측점의 안테나고가 0이었으므로, 그 기선벡터는 표지가 아니라 안테나까지의 값일 수 있습니다. “A=1.500” 형식으로 ANTENNA_HEIGHTS를 지정하여 가져오십시오.</translation>
  </message>
  <message>
   <source>The files state no antenna height at {names}. Unless the processing removed it, import them with ANTENNA_HEIGHTS.</source>
   <translation>파일에 {names} 측점의 안테나고가 적혀 있지 않습니다. 기선해석에서 보정하지 않았다면 ANTENNA_HEIGHTS를 지정하여 가져오십시오.</translation>
  </message>
  <message>
   <source>No B-file names these stations, so they keep serial numbers, which another project may use for other marks: {names}.</source>
   <translation>다음 측점은 B-file에 이름이 없어 일련번호를 그대로 씁니다. 다른 프로젝트에서는 같은 번호가 다른 표지를 가리킬 수 있습니다: {names}.</translation>
  </message>
  <message>
   <source>The vectors do not fit the positions in {source}. Check that it is theirs.</source>
   <translation>기선벡터가 {source}의 위치와 맞지 않습니다. 짝이 맞는 파일인지 확인하십시오.</translation>
  </message>
  <message>
   <source>A UTM zone without N or S is taken as southern, as DynAdjust does. For the northern hemisphere, write it as N{zone}.</source>
   <translation>N이나 S가 없는 UTM 구역은 DynAdjust와 같이 남반구로 간주합니다. 북반구라면 N{zone} 형태로 쓰십시오.</translation>
  </message>
  <message>
   <source>Correlations with vectors or with skipped records are not used.</source>
   <translation>기선벡터나 건너뛴 레코드와의 상관관계는 사용하지 않습니다.</translation>
  </message>
  <message>
   <source>Nothing shows that these vectors are geocentric. They are taken to be.</source>
   <translation>이 벡터가 지구중심 좌표계의 값이라는 표시가 없습니다. 지구중심 벡터로 간주합니다.</translation>
  </message>
  <message>
   <source>The coordinates are in a local system, so the vectors are not geocentric. Export geocentric X, Y, Z.</source>
   <translation>좌표가 국지 좌표계의 값이므로 지구중심 벡터가 아닙니다. 지구중심 X, Y, Z로 내보내십시오.</translation>
  </message>
  <message>
   <source>This network is on a flat local grid, of which only levelling can be adjusted here. Give its observations in a table, with control in a real CRS.</source>
   <translation>이 망은 국지 평면좌표계에 있으며, 이런 망은 수준측량만 조정할 수 있습니다. 관측값을 테이블로 입력하고 기지점은 실제 좌표계로 지정하십시오.</translation>
  </message>
  <message>
   <source>Cross-correlations are read with VECTOR_ID_ROW along the rows, as the schema says. Some programs write them the other way; check yours.</source>
   <translation>상호상관은 스키마에 따라 VECTOR_ID_ROW를 행으로 하여 읽습니다. 반대로 기록하는 프로그램도 있으니 확인하십시오.</translation>
  </message>
  <message>
   <source>Nothing in the file has the ID “{id}”. Correct it, or export the file again.</source>
   <translation>파일에 ID가 “{id}”인 항목이 없습니다. 수정하거나 파일을 다시 내보내십시오.</translation>
  </message>
  <message>
   <source>The file lists events, such as photographs, and no baseline.</source>
   <translation>이 파일에는 사진 촬영 같은 이벤트만 있고 기선은 없습니다.</translation>
  </message>
  <message>
   <source>There is no base position (“% ref pos”), so the file holds no baseline. Process it in static mode against a base, with the header switched on.</source>
   <translation>기준국 위치(“% ref pos”)가 없어 파일에 기선이 없습니다. 헤더 출력을 켜고 기준국에 대한 정지측위(static) 모드로 해석하십시오.</translation>
  </message>
  <message>
   <source>No solution follows the header: the run failed, or the file is cut off.</source>
   <translation>헤더 뒤에 해가 없습니다. 해석에 실패했거나 파일이 잘렸습니다.</translation>
  </message>
  <message>
   <source>In this mode the rover's position is typed in, not measured. Process the file again in static mode.</source>
   <translation>이 모드에서 이동국 위치는 측정값이 아니라 입력값입니다. 정지(static) 모드로 다시 해석하십시오.</translation>
  </message>
  <message>
   <source>This is a kinematic solution: its last row is one epoch, not a static baseline. Process it again in static mode.</source>
   <translation>이동측위(kinematic) 해입니다. 마지막 행은 한 에포크의 값이며 정지측위 기선이 아닙니다. 정지측위(static) 모드로 다시 해석하십시오.</translation>
  </message>
  <message>
   <source>This row is used. Later rows of lower quality: {count}.</source>
   <translation>이 행을 사용합니다. 그 뒤의 품질이 더 낮은 행: {count}개.</translation>
  </message>
  <message>
   <source>Rounding in the file made the covariance singular. It is widened by that rounding.</source>
   <translation>파일의 반올림 때문에 공분산이 특이행렬이 되었습니다. 반올림 오차만큼 키웠습니다.</translation>
  </message>
  <message>
   <source>The solutions stop {seconds:.0f} s short of the observations. Check that the file is not cut off.</source>
   <translation>해가 관측 종료보다 {seconds:.0f}초 먼저 끝납니다. 파일이 잘리지 않았는지 확인하십시오.</translation>
  </message>
  <message>
   <source>This is an RW5 field book, whose vectors join the antennas and not the marks. In the field or office software, export the GNSS vectors as GVX or STAR*NET instead.</source>
   <translation>RW5 야장 파일이며, 그 벡터는 표지가 아니라 안테나 사이의 값입니다. 현장 또는 내업 소프트웨어에서 GNSS 벡터를 GVX 또는 STAR*NET 형식으로 내보내십시오.</translation>
  </message>
  <message>
   <source>A second solution follows the first. Save each in a file of its own.</source>
   <translation>첫 번째 해 뒤에 두 번째 해가 있습니다. 각각 별도의 파일로 저장하십시오.</translation>
  </message>
  <message>
   <source>The solution has more than {limit} unknowns. Extract the stations that you need.</source>
   <translation>해의 미지수가 {limit}개를 넘습니다. 필요한 측점만 추출하십시오.</translation>
  </message>
  <message>
   <source>These sites have several solutions, each read as a station: {names}.</source>
   <translation>다음 관측점은 해가 여러 개여서 각각을 별도의 측점으로 읽습니다: {names}.</translation>
  </message>
  <message>
   <source>There is no covariance matrix, so the coordinates are taken as uncorrelated.</source>
   <translation>분산공분산행렬이 없어 좌표 사이에 상관이 없는 것으로 간주합니다.</translation>
  </message>
  <message>
   <source>The matrix disagrees with the sigmas of the estimates. The matrix is used.</source>
   <translation>행렬이 추정값의 표준편차와 맞지 않습니다. 행렬을 사용합니다.</translation>
  </message>
  <message>
   <source>The processor's constraints were removed, so the solution gives the shape of the network, but its place only roughly. Fix your own control.</source>
   <translation>해석 프로그램의 제약을 제거했으므로, 이 해는 망의 형상을 주지만 위치는 대략적으로만 줍니다. 기지점을 직접 고정하십시오.</translation>
  </message>
  <message>
   <source>The solution is constrained, and its APRIORI blocks are missing or do not agree, so the constraints stay in. They may bend the vectors: prefer a loosely constrained solution.</source>
   <translation>제약이 걸린 해인데 APRIORI 블록이 없거나 서로 맞지 않아 제약이 그대로 남습니다. 기선벡터가 왜곡될 수 있으니 약한 제약의 해를 사용하는 것이 좋습니다.</translation>
  </message>
  <message>
   <source>The solution is a free network, so its position is no observation.</source>
   <translation>자유망 해이므로 망의 위치는 관측값으로 쓰지 않습니다.</translation>
  </message>
  <message>
   <source>The covariance matrix is singular, so it cannot weight an adjustment. Export the solution with stations that are wholly fixed, weighted or free.</source>
   <translation>분산공분산행렬이 특이행렬이어서 조정의 중량으로 쓸 수 없습니다. 각 측점의 세 성분을 모두 고정, 가중 또는 자유로 한 해를 내보내십시오.</translation>
  </message>
  <message>
   <source>text without a tag</source>
   <translation>태그 없는 텍스트</translation>
  </message>
  <message>
   <source>The vectors are taken as mark to mark: antenna heights are not applied.</source>
   <translation>기선벡터를 표지 간 벡터로 간주하며 안테나고는 적용하지 않습니다.</translation>
  </message>
  <message>
   <source>The option {name} cannot be applied. Apply it to the records, and remove it.</source>
   <translation>{name} 옵션은 적용할 수 없습니다. 레코드에 직접 반영한 뒤 옵션을 지우십시오.</translation>
  </message>
  <message>
   <source>The G2 records are read as variances, but look like standard errors. If they are, put “.GPS WEIGHT STDERRCORR” above them; G3 then holds correlations.</source>
   <translation>G2 레코드를 분산으로 읽었지만 표준편차처럼 보입니다. 표준편차가 맞다면 그 위에 “.GPS WEIGHT STDERRCORR” 줄을 넣으십시오. 그러면 G3 레코드는 상관계수가 됩니다.</translation>
  </message>
  <message>
   <source>“{names}” cannot be parted into station names. List the stations in C records, or join them with another sign and name it in a .SEPARATOR option.</source>
   <translation>“{names}” 문자열을 측점 이름으로 나눌 수 없습니다. 측점을 C 레코드에 적거나, 다른 기호로 연결하고 그 기호를 .SEPARATOR 옵션에 지정하십시오.</translation>
  </message>
  <message>
   <source>The station names are read as {names}. Check them.</source>
   <translation>측점 이름을 다음과 같이 읽었습니다: {names}. 확인하십시오.</translation>
  </message>
  <message>
   <source>{station} is given as control twice. The first entry is used.</source>
   <translation>{station} 측점이 기지점으로 두 번 입력되었습니다. 첫 번째 항목을 사용합니다.</translation>
  </message>
  <message>
   <source>Nothing shows whether longitudes are positive east or west, so the P records are not used. Put “.LONGITUDE PositiveWest” or “.LONGITUDE NegativeWest” above them.</source>
   <translation>경도의 양의 방향이 동쪽인지 서쪽인지 알 수 없어 P 레코드를 사용하지 않습니다. 그 위에 “.LONGITUDE PositiveWest” 또는 “.LONGITUDE NegativeWest”를 넣으십시오.</translation>
  </message>
  <message>
   <source>The coordinates are in feet, and are not used. Put “.UNITS FeetUS” or “.UNITS FeetInt” above them.</source>
   <translation>좌표가 피트 단위여서 사용하지 않습니다. 좌표 위에 “.UNITS FeetUS” 또는 “.UNITS FeetInt”를 넣으십시오.</translation>
  </message>
  <message>
   <source>Coordinates and heights are taken as metres. Check the project's units.</source>
   <translation>좌표와 높이를 미터 단위로 간주합니다. 프로젝트의 단위를 확인하십시오.</translation>
  </message>
  <message>
   <source>traverse angle without a station at both ends</source>
   <translation>양 끝에 측점이 없는 트래버스 각</translation>
  </message>
  <message>
   <source>Nothing shows whether the distances are slope or horizontal. Put “.3D” or “.2D” above them, or the project's listing (.lst) beside the file.</source>
   <translation>거리가 경사거리인지 수평거리인지 알 수 없습니다. 그 위에 “.3D” 또는 “.2D”를 넣거나, 프로젝트의 결과 파일(.lst)을 같은 폴더에 두십시오.</translation>
  </message>
  <message>
   <source>“{value}” is not an angle in DDD.MMSS. Correct it, or put “.UNITS Gons” above it.</source>
   <translation>“{value}” 값은 DDD.MMSS 형식의 각이 아닙니다. 수정하거나 그 위에 “.UNITS Gons”를 넣으십시오.</translation>
  </message>
  <message>
   <source>The only direction of its set</source>
   <translation>대회의 유일한 방향</translation>
  </message>
  <message>
   <source>This set has only one direction, which says nothing and is not used.</source>
   <translation>이 대회에는 방향이 하나뿐이어서 의미가 없으므로 사용하지 않습니다.</translation>
  </message>
  <message>
   <source>{source}: its options and instruments are read from {listing}.</source>
   <translation>{source}: 옵션과 장비 설정은 {listing} 파일에서 읽습니다.</translation>
  </message>
  <message>
   <source>{source}: STAR*NET keeps its options outside the data file, so these are assumed: {options}. Check them. To state them, put such lines at its top, or the project's listing (.lst) beside it under the same name.</source>
   <translation>{source}: STAR*NET은 옵션을 데이터 파일 밖에 저장하므로 다음과 같이 가정합니다: {options}. 확인하십시오. 직접 지정하려면 이런 줄을 파일 맨 위에 넣거나, 프로젝트의 결과 파일(.lst)을 같은 이름으로 같은 폴더에 두십시오.</translation>
  </message>
  <message>
   <source>{source}: {count} observations have no sigma, and take the instrument settings of this run. Set those to the project's.</source>
   <translation>{source}: 관측값 {count}개에 표준편차가 없어 이번 실행의 장비 설정을 사용합니다. 장비 설정을 프로젝트의 값에 맞추십시오.</translation>
  </message>
  <message>
   <source>They serve alike for the instruments that it names: {names}.</source>
   <translation>파일에 나오는 다음 장비에 모두 같은 설정이 적용됩니다: {names}.</translation>
  </message>
  <message>
   <source>{source}: to follow its project, set these yourself: {settings}.</source>
   <translation>{source}: 프로젝트와 같게 하려면 다음을 직접 지정하십시오: {settings}.</translation>
  </message>
  <message>
   <source>The flag “{flag}” is not known, so the baseline is used. Check it.</source>
   <translation>“{flag}” 플래그를 알 수 없어 기선을 그대로 사용합니다. 확인하십시오.</translation>
  </message>
  <message>
   <source>{source}: these records are not used, and were skipped: {counts}.</source>
   <translation>{source}: 다음 레코드는 사용하지 않으므로 건너뛰었습니다: {counts}.</translation>
  </message>
  <message>
   <source>{source}: baselines imported switched off: {count}.</source>
   <translation>{source}: 사용 해제 상태로 가져온 기선 {count}개.</translation>
  </message>
  <message>
   <source>{source}, line {lines}: the covariance is not positive definite. Correct it, or switch the baseline off.</source>
   <translation>{source}, {lines}번째 줄: 공분산이 양의 정부호가 아닙니다. 수정하거나 기선을 사용 해제하십시오.</translation>
  </message>
  <message>
   <source>{source}, line {lines}: the sigmas are implausibly small, under {limit:g} mm. Check the unit of the covariances.</source>
   <translation>{source}, {lines}번째 줄: 표준편차가 {limit:g} mm 미만으로 비정상적으로 작습니다. 공분산의 단위를 확인하십시오.</translation>
  </message>
  <message>
   <source>{source}, line {lines}: the sigmas are implausibly large, over {limit:g} m. Check the unit of the covariances.</source>
   <translation>{source}, {lines}번째 줄: 표준편차가 {limit:g} m를 넘어 비정상적으로 큽니다. 공분산의 단위를 확인하십시오.</translation>
  </message>
  <message>
   <source>{source}, line {lines}: this is a float or code solution, which may be far worse than its sigmas say. Process it again, or switch it off.</source>
   <translation>{source}, {lines}번째 줄: 실수해(float) 또는 코드해이므로 실제 오차가 표준편차보다 훨씬 클 수 있습니다. 다시 해석하거나 사용 해제하십시오.</translation>
  </message>
  <message>
   <source>Some baselines occur in two files, and would count twice: {files}. Import only one of each pair.</source>
   <translation>일부 기선이 두 파일에 들어 있어 이중으로 계산됩니다: {files}. 각 쌍에서 한 파일만 가져오십시오.</translation>
  </message>
  <message>
   <source>Vectors with antenna heights were reduced to their marks: {count}.</source>
   <translation>안테나고를 보정하여 표지 간 벡터로 환산한 기선: {count}개.</translation>
  </message>
  <message>
   <source>This baseline's height or scale factors need the position of {station}, which no file gives. Add the station file, or a rough position of one station.</source>
   <translation>이 기선의 안테나고나 배율을 적용하려면 {station}의 위치가 필요하지만 어느 파일에도 없습니다. 측점 파일이나 한 측점의 개략 위치를 추가하십시오.</translation>
  </message>
  <message>
   <source>No file gives a position, so the horizontal and vertical scale factors are applied about the plane of the network. Add a position to apply them exactly.</source>
   <translation>위치가 있는 파일이 없어 수평·수직 배율을 망이 이루는 평면을 기준으로 적용합니다. 정확히 적용하려면 위치를 추가하십시오.</translation>
  </message>
  <message>
   <source>&lt;{parent}&gt; has no &lt;{tag}&gt;. Add it, or export the file again.</source>
   <translation>&lt;{parent}&gt;에 &lt;{tag}&gt; 요소가 없습니다. 추가하거나 파일을 다시 내보내십시오.</translation>
  </message>
  <message>
   <source>XML entities are not read. Write their text in place.</source>
   <translation>XML 엔티티는 읽지 않습니다. 그 자리에 내용을 직접 쓰십시오.</translation>
  </message>
  <message>
   <source>The XML is damaged ({reason}). Correct it, or export the file again.</source>
   <translation>XML이 손상되었습니다({reason}). 수정하거나 파일을 다시 내보내십시오.</translation>
  </message>
  <message>
   <source>No enabled baseline observes {names}. Leave them out of EXPORT_STATIONS.</source>
   <translation>사용 중인 기선으로 관측되지 않은 측점: {names}. EXPORT_STATIONS에서 빼십시오.</translation>
  </message>
  <message>
   <source>A SINEX file is limited to {limit} stations. Choose some in EXPORT_STATIONS.</source>
   <translation>SINEX 파일에는 측점을 {limit}점까지만 쓸 수 있습니다. EXPORT_STATIONS에서 일부를 선택하십시오.</translation>
  </message>
  <message>
   <source>The other program will let the observed positions place the network, as the constrained datum does here.</source>
   <translation>다른 프로그램에서는 여기의 다점고정조정처럼 관측된 위치가 망의 위치를 정합니다.</translation>
  </message>
  <message>
   <source>These baselines lack components or a covariance: {names}. Supply them.</source>
   <translation>성분이나 공분산이 없는 기선: {names}. 빠진 값을 입력하십시오.</translation>
  </message>
  <message>
   <source>Weighted stations are written as observed positions, which is equivalent.</source>
   <translation>가중 기지점은 동등한 위치 관측값으로 기록합니다.</translation>
  </message>
  <message>
   <source>{count} stations or baselines are correlated, and at most {limit} can be written together. Export a part.</source>
   <translation>서로 상관된 측점 또는 기선이 {count}개이지만 함께 기록할 수 있는 것은 최대 {limit}개입니다. 일부만 내보내십시오.</translation>
  </message>
  <message>
   <source>The control station {station} lacks a coordinate that this format needs. Give its position with an ellipsoidal height, or a geoid.</source>
   <translation>기지점 {station}에 이 포맷이 요구하는 좌표가 없습니다. 타원체고를 포함한 위치를 입력하거나 지오이드를 지정하십시오.</translation>
  </message>
  <message>
   <source>The name {name} holds a control character. Remove it.</source>
   <translation>이름 {name}에 제어 문자가 있습니다. 삭제하십시오.</translation>
  </message>
  <message>
   <source>DynaML holds only baseline ids that are numbers, so they are left out.</source>
   <translation>DynaML에는 숫자로 된 기선 ID만 쓸 수 있어 ID를 생략합니다.</translation>
  </message>
  <message>
   <source>dnaimport needs DynAdjust's DynaML.xsd in the folder of this file.</source>
   <translation>dnaimport를 실행하려면 이 파일의 폴더에 DynAdjust의 DynaML.xsd가 있어야 합니다.</translation>
  </message>
  <message>
   <source>DynaML has no datum stations, so they are written as free.</source>
   <translation>DynaML에는 기준 측점(datum)이 없어 미지점으로 기록합니다.</translation>
  </message>
  <message>
   <source>DynaML cannot switch off part of a cluster, so baselines that are off lose their correlations with those that are on. The adjustment is the same.</source>
   <translation>DynaML에서는 클러스터의 일부만 사용 해제할 수 없어, 사용 해제한 기선과 사용 중인 기선 사이의 상관관계가 사라집니다. 조정 결과는 같습니다.</translation>
  </message>
  <message>
   <source>DynAdjust may refuse names of more than {limit} bytes: {names}.</source>
   <translation>DynAdjust가 {limit}바이트를 넘는 이름을 거부할 수 있습니다: {names}.</translation>
  </message>
  <message>
   <source>DynAdjust does not know these frames or epochs, so they are left out: {names}.</source>
   <translation>DynAdjust가 알지 못하는 다음 기준좌표계나 기준시점은 생략합니다: {names}.</translation>
  </message>
  <message>
   <source>A DynaML cluster takes the group, frame and epoch of its first baseline.</source>
   <translation>DynaML 클러스터는 첫 번째 기선의 그룹, 기준좌표계, 기준시점을 따릅니다.</translation>
  </message>
  <message>
   <source>DynAdjust takes geoid heights and deflections only from a .geo file. Write OUTPUT_GEO too, and give it to dnaimport as --geo-file.</source>
   <translation>DynAdjust는 지오이드고와 연직선편차를 .geo 파일에서만 읽습니다. OUTPUT_GEO도 저장하여 dnaimport에 --geo-file로 지정하십시오.</translation>
  </message>
  <message>
   <source>These are held at an elevation, which DynAdjust takes for an ellipsoidal height unless dnageoid is run: {names}. Give a geoid here to avoid that.</source>
   <translation>다음 측점은 표고로 고정되어 있는데, dnageoid를 실행하지 않으면 DynAdjust가 이를 타원체고로 봅니다: {names}. 이를 피하려면 여기에서 지오이드를 지정하십시오.</translation>
  </message>
  <message>
   <source>DynAdjust needs a rough position for these stations, which have none: {names}.</source>
   <translation>DynAdjust에는 개략 위치가 필요하지만 다음 측점에는 위치가 없습니다: {names}.</translation>
  </message>
  <message>
   <source>DynaML cannot correlate vectors with positions, so those correlations are lost in the cluster of baseline {name}. An adjustment of the file will differ.</source>
   <translation>DynaML은 벡터와 위치 사이의 상관을 표현할 수 없어 기선 {name}의 클러스터에서 이 상관관계가 사라집니다. 이 파일로 조정하면 결과가 달라집니다.</translation>
  </message>
  <message>
   <source>The cluster of baseline {name} is written as positions, which is equivalent.</source>
   <translation>기선 {name}의 클러스터는 동등한 위치 관측값으로 기록합니다.</translation>
  </message>
  <message>
   <source>Stations without a geoid height are written with that of a neighbour.</source>
   <translation>지오이드고가 없는 측점은 이웃 측점의 값으로 기록합니다.</translation>
  </message>
  <message>
   <source>DynAdjust applies no refraction, so compare it with REFRACTION = 0.</source>
   <translation>DynAdjust는 굴절을 보정하지 않으므로 REFRACTION = 0인 결과와 비교하십시오.</translation>
  </message>
  <message>
   <source>These benchmarks are written at made-up positions, which DynAdjust needs: {names}.</source>
   <translation>DynAdjust에는 위치가 필요하므로 다음 수준점은 임의의 위치로 기록합니다: {names}.</translation>
  </message>
  <message>
   <source>Horizontal distances are written as chords, and grid azimuths as geodetic.</source>
   <translation>수평거리는 현 길이로, 도북 방향각은 측지 방위각으로 기록합니다.</translation>
  </message>
  <message>
   <source>Observations that are switched off and incomplete are left out: {names}.</source>
   <translation>사용하지 않으면서 값이 불완전한 관측값은 제외합니다: {names}.</translation>
  </message>
  <message>
   <source>DynaML cannot hold the correlations of these observations, so an adjustment of the file will differ: {names}.</source>
   <translation>DynaML에는 다음 관측값의 상관관계를 담을 수 없으므로 이 파일의 조정 결과는 달라집니다: {names}.</translation>
  </message>
  <message>
   <source>Gama ends a name at a space, so no-break spaces are written instead.</source>
   <translation>Gama는 공백에서 이름을 끊으므로 줄바꿈 없는 공백으로 바꾸어 기록합니다.</translation>
  </message>
  <message>
   <source>Gama cannot hold baselines that are switched off. Left out: {count}.</source>
   <translation>Gama에는 사용 해제한 기선을 기록할 수 없습니다. 생략한 기선: {count}개.</translation>
  </message>
  <message>
   <source>Gama cannot hold groups, so they are left out.</source>
   <translation>Gama에는 그룹을 기록할 수 없어 생략합니다.</translation>
  </message>
  <message>
   <source>Levelling and total-station observations go only to DynaML. Left out: {count}.</source>
   <translation>수준측량과 토털스테이션 관측값은 DynaML로만 내보냅니다. 제외한 수: {count}.</translation>
  </message>
  <message>
   <source>SINEX needs stations with coordinates and a covariance. Adjust them first.</source>
   <translation>SINEX에는 좌표와 공분산이 있는 측점이 필요합니다. 먼저 조정하십시오.</translation>
  </message>
  <message>
   <source>SINEX codes have four characters, so full names go in a comment: {names}.</source>
   <translation>SINEX 코드는 네 글자이므로 전체 이름은 주석에 기록합니다: {names}.</translation>
  </message>
  <message>
   <source>No epoch is known, and SINEX needs one, so today's date stands in.</source>
   <translation>기준시점을 알 수 없으나 SINEX에는 필요하므로 오늘 날짜를 대신 적습니다.</translation>
  </message>
  <message>
   <source>{path} holds more than {limit} files. Choose a smaller folder.</source>
   <translation>{path}에 있는 파일이 {limit}개를 넘습니다. 더 작은 폴더를 선택하십시오.</translation>
  </message>
  <message>
   <source>Baseline ids were repeated, so the baselines are numbered afresh.</source>
   <translation>기선 ID가 중복되어 기선 번호를 새로 매깁니다.</translation>
  </message>
  <message>
   <source>Names that differ only by letter case are taken as one station: {names}.</source>
   <translation>대소문자만 다른 이름은 같은 측점으로 간주합니다: {names}.</translation>
  </message>
  <message>
   <source>Several files have a session {names}. Each file's is taken as its own.</source>
   <translation>여러 파일에 {names} 세션이 있습니다. 파일마다 별개의 세션으로 봅니다.</translation>
  </message>
  <message>
   <source>The input</source>
   <translation>입력 자료</translation>
  </message>
  <message>
   <source>{source} is not a table of stations. Check which file is given as which.</source>
   <translation>{source} 자료는 측점 테이블이 아닙니다. 각 입력에 맞는 파일을 지정했는지 확인하십시오.</translation>
  </message>
  <message>
   <source>{source} needs no import: give its layers as STATIONS or BASELINES.</source>
   <translation>{source} 파일은 가져올 필요가 없습니다. 그 레이어를 STATIONS 또는 BASELINES에 지정하십시오.</translation>
  </message>
  <message>
   <source>A file is skipped: {reason}</source>
   <translation>파일 하나를 건너뜁니다: {reason}</translation>
  </message>
  <message>
   <source>These files hold no stations or baselines, and are skipped: {names}.</source>
   <translation>다음 파일에는 측점이나 기선이 없어 건너뜁니다: {names}.</translation>
  </message>
  <message>
   <source>{source} is the same as {first}, and is read only once.</source>
   <translation>{source} 파일은 {first} 파일과 같으므로 한 번만 읽습니다.</translation>
  </message>
  <message>
   <source>{source}: {format}; baselines: {baselines}; stations listed: {stations}.</source>
   <translation>{source}: {format}, 기선 {baselines}개, 수록 측점 {stations}점.</translation>
  </message>
  <message>
   <source>{source}: levelling and total-station observations: {count}.</source>
   <translation>{source}: 수준측량 및 토털스테이션 관측값 {count}개.</translation>
  </message>
  <message>
   <source>No stations or baselines were found. Choose other files.</source>
   <translation>측점이나 기선을 찾지 못했습니다. 다른 파일을 선택하십시오.</translation>
  </message>
  <message>
   <source>{source}: {count} records are not used, since {parameter} is another input. To use both, merge them with Import baselines.</source>
   <translation>{source}: {parameter}에 다른 입력이 지정되어 레코드 {count}개를 사용하지 않습니다. 둘 다 사용하려면 기선 가져오기로 합치십시오.</translation>
  </message>
  <message>
   <source>the control station {station} differs between {first} and {second}. Make them agree, or free one of them.</source>
   <translation>기지점 {station}의 값이 {first} 및 {second}에서 서로 다릅니다. 값을 일치시키거나 한쪽의 고정을 해제하십시오.</translation>
  </message>
  <message>
   <source>{count} stations are listed in several files. Control is preferred, and then the first full position.</source>
   <translation>측점 {count}점이 여러 파일에 들어 있습니다. 기지점을 우선하고, 그다음으로 처음 나오는 완전한 위치를 사용합니다.</translation>
  </message>
  <message>
   <source>These stations are given positions more than {limit:g} m apart: {names}. Check that one name is not used for different marks.</source>
   <translation>서로 {limit:g} m 넘게 떨어진 위치가 입력된 측점: {names}. 다른 표지에 같은 이름을 쓰지 않았는지 확인하십시오.</translation>
  </message>
  <message>
   <source>The files differ in {columns} at these stations: {names}. The values beside the chosen position are used, or else the first. Make them agree.</source>
   <translation>다음 측점의 {columns} 값이 파일마다 다릅니다: {names}. 선택된 위치와 같은 행의 값을, 없으면 첫 값을 사용합니다. 서로 일치시키십시오.</translation>
  </message>
  <message>
   <source>These stations have a velocity in another frame than their chosen position, so it is not used: {names}. Give both in one row.</source>
   <translation>다음 측점은 속도의 기준좌표계가 선택된 위치와 달라 속도를 사용하지 않습니다: {names}. 둘을 한 행에 입력하십시오.</translation>
  </message>
  <message>
   <source>a quotation mark is not closed, or the line is too long. Correct it.</source>
   <translation>따옴표가 닫히지 않았거나 줄이 너무 깁니다. 수정하십시오.</translation>
  </message>
  <message>
   <source>the row has {count} cells, but the header has {width}. Put quotation marks around cells that hold the separator, such as numbers with commas.</source>
   <translation>이 행의 셀은 {count}개인데 헤더는 {width}개입니다. 쉼표가 있는 숫자처럼 구분자가 들어 있는 셀은 따옴표로 묶으십시오.</translation>
  </message>
  <message>
   <source>{source}, line {line}</source>
   <translation>{source}, {line}번째 줄</translation>
  </message>
  <message>
   <source>{source}: these lines look like rows, but begin with a comment mark and are skipped: {lines}. If the mark is part of an id, put the id in quotation marks.</source>
   <translation>{source}: 다음 줄은 데이터 행으로 보이지만 주석 기호로 시작하여 건너뜁니다: {lines}. 기호가 ID의 일부라면 ID를 따옴표로 묶으십시오.</translation>
  </message>
  <message>
   <source>the row has only {count} of {width} cells. If the file is cut off, export it again; otherwise complete the row, or delete it.</source>
   <translation>이 행에는 셀 {width}개 중 {count}개만 있습니다. 파일이 잘렸다면 다시 내보내고, 아니면 행을 채우거나 삭제하십시오.</translation>
  </message>
  <message>
   <source>{source}: the cells missing at the end of these lines are taken as empty: {lines}.</source>
   <translation>{source}: 다음 줄의 끝에서 빠진 셀은 빈 값으로 간주합니다: {lines}.</translation>
  </message>
  <message>
   <source>the file ends within a number, and so is cut off. Export it again; if it is whole, end its last line with a line break.</source>
   <translation>파일이 숫자 중간에서 끝나므로 잘린 파일입니다. 다시 내보내십시오. 온전한 파일이라면 마지막 줄 끝에 줄바꿈을 넣으십시오.</translation>
  </message>
  <message>
   <source>{source}, line {line}: the file may be cut off in “{text}”. Check it.</source>
   <translation>{source}, {line}번째 줄: 파일이 “{text}”에서 잘렸을 수 있습니다. 확인하십시오.</translation>
  </message>
  <message>
   <source>{source} has more than {rows} rows or {columns} columns. Split it.</source>
   <translation>{source}의 크기가 {rows}행 또는 {columns}열을 넘습니다. 나누십시오.</translation>
  </message>
  <message>
   <source>No header was found in {source}. Put a row of column names, such as id, x, y, z or from_id, to_id, dx, dy, dz, above the data.</source>
   <translation>{source}에서 헤더를 찾지 못했습니다. 데이터 위에 id, x, y, z 또는 from_id, to_id, dx, dy, dz 같은 열 이름 행을 넣으십시오.</translation>
  </message>
  <message>
   <source>{source}: these rows are taken as totals, and are skipped: {lines}.</source>
   <translation>{source}: 다음 행은 합계로 보고 건너뜁니다: {lines}.</translation>
  </message>
  <message>
   <source>{source} is neither a known exchange format nor a table of stations (id and a position) or baselines (from_id, to_id, dx, dy, dz). Check its header, or name its columns in STATION_COLUMNS or BASELINE_COLUMNS.</source>
   <translation>{source} 자료는 알려진 교환 포맷도, 측점 테이블(id와 위치)이나 기선 테이블(from_id, to_id, dx, dy, dz)도 아닙니다. 헤더를 확인하거나 STATION_COLUMNS 또는 BASELINE_COLUMNS에 열을 지정하십시오.</translation>
  </message>
  <message>
   <source>{source}: {count} rows.</source>
   <translation>{source}: {count}행.</translation>
  </message>
  <message>
   <source>{source} has no table on a sheet “{sheet}”. Choose one of: {sheets}.</source>
   <translation>{source}의 “{sheet}” 시트에서 테이블을 찾지 못했습니다. 다음 중에서 선택하십시오: {sheets}.</translation>
  </message>
  <message>
   <source>{source} has several sheets that could be meant: {sheets}. Load the right one as a layer, or save it as a file of its own.</source>
   <translation>{source}에 해당할 수 있는 시트가 여러 개입니다: {sheets}. 맞는 시트를 레이어로 불러오거나 별도의 파일로 저장하십시오.</translation>
  </message>
  <message>
   <source>{source} is an old or encrypted Excel file. Save it as xlsx or CSV.</source>
   <translation>{source} 파일은 구형이거나 암호화된 Excel 파일입니다. xlsx나 CSV로 저장하십시오.</translation>
  </message>
  <message>
   <source>{source} is damaged, or is not an xlsx or ods workbook. Save it again.</source>
   <translation>{source} 파일은 손상되었거나 xlsx 또는 ods 통합 문서가 아닙니다. 다시 저장하십시오.</translation>
  </message>
  <message>
   <source>{source} is too large when unpacked. Save its tables as CSV.</source>
   <translation>{source} 파일은 압축을 풀면 너무 큽니다. 테이블을 CSV로 저장하십시오.</translation>
  </message>
  <message>
   <source>The CRS “{crs}” is not known. Give a code such as EPSG:5186, or WKT.</source>
   <translation>“{crs}” 좌표계를 알 수 없습니다. EPSG:5186 같은 코드나 WKT를 입력하십시오.</translation>
  </message>
  <message>
   <source>The CRS “{crs}” does not place points on the Earth's ellipsoid. Choose a geographic, projected or geocentric CRS.</source>
   <translation>“{crs}” 좌표계로는 지구 타원체상의 위치를 정할 수 없습니다. 지리 좌표계, 투영 좌표계 또는 지구중심 좌표계를 선택하십시오.</translation>
  </message>
  <message>
   <source>PROJ cannot compute the projection of “{crs}”. Choose another CRS.</source>
   <translation>PROJ가 “{crs}”의 투영을 계산할 수 없습니다. 다른 좌표계를 선택하십시오.</translation>
  </message>
  <message>
   <source>Only a ballpark transformation is known from “{source}” to “{target}” at these stations, and it may be wrong by many metres. Set CRS to a system on the stations' own datum, or transform the stations first.</source>
   <translation>이 측점들의 위치에서는 “{source}”에서 “{target}” 좌표계로 가는 개략 변환만 알려져 있어 수 미터 이상 틀릴 수 있습니다. CRS를 측점과 같은 측지계의 좌표계로 설정하거나 측점을 먼저 변환하십시오.</translation>
  </message>
  <message>
   <source>That operation is horizontal, so heights follow “{operation}”.</source>
   <translation>이 변환은 수평 변환이므로 높이에는 “{operation}” 변환을 적용합니다.</translation>
  </message>
  <message>
   <source>That operation is horizontal, so heights are left as they are.</source>
   <translation>이 변환은 수평 변환이므로 높이는 그대로 둡니다.</translation>
  </message>
  <message>
   <source>A better transformation needs a grid that is not installed: {grids}. Put it in the folder “proj” of your QGIS profile.</source>
   <translation>더 정확한 변환에 필요한 격자가 설치되어 있지 않습니다: {grids}. QGIS 프로필의 “proj” 폴더에 넣으십시오.</translation>
  </message>
  <message>
   <source>The stations were moved from the datum of “{source}” to that of “{target}” by “{operation}”, whose accuracy is not stated. Baselines are used as given.</source>
   <translation>측점을 “{source}”의 측지계에서 “{target}”의 측지계로 변환했습니다. 사용한 “{operation}” 변환에는 정확도가 명시되어 있지 않습니다. 기선은 입력된 그대로 사용합니다.</translation>
  </message>
  <message>
   <source>The stations were moved from the datum of “{source}” to that of “{target}” by “{operation}”, whose accuracy is {accuracy:g} m. Baselines are used as given.</source>
   <translation>측점을 “{source}”의 측지계에서 “{target}”의 측지계로 변환했습니다. 사용한 “{operation}” 변환의 정확도는 {accuracy:g} m입니다. 기선은 입력된 그대로 사용합니다.</translation>
  </message>
  <message>
   <source>That operation changes with time, and was applied for {epoch}. Positions of another epoch are off by the motion in between.</source>
   <translation>이 변환은 시간에 따라 달라지며 {epoch} 시점으로 적용했습니다. 기준시점이 다른 위치는 그 사이의 이동량만큼 어긋납니다.</translation>
  </message>
  <message>
   <source>The grid {path} gives {height:.0f} m, which is no geoid height. Choose a geoid grid in metres.</source>
   <translation>격자 {path}의 값 {height:.0f} m는 지오이드고로 볼 수 없습니다. 미터 단위의 지오이드 격자를 선택하십시오.</translation>
  </message>
  <message>
   <source>The grid {path} holds shifts between datums, not geoid heights. Choose a geoid grid.</source>
   <translation>격자 {path}에는 지오이드고가 아니라 측지계 간 변환량이 들어 있습니다. 지오이드 격자를 선택하십시오.</translation>
  </message>
  <message>
   <source>The geoid {path} cannot be read. Choose a georeferenced grid file.</source>
   <translation>지오이드 파일 {path}의 내용을 읽을 수 없습니다. 좌표 정보가 있는 격자 파일을 선택하십시오.</translation>
  </message>
  <message>
   <source>The geoid grid is made for “{grid}”, and is applied as it is in “{crs}”. Elevations are off by any difference between the heights of the two datums.</source>
   <translation>지오이드 격자는 “{grid}”용이지만 “{crs}”에서 그대로 적용됩니다. 두 측지계의 타원체고 차이만큼 표고가 달라집니다.</translation>
  </message>
  <message>
   <source>The geoid grid cannot be brought to the datum of “{crs}”, because no transformation links “{local}” to GNSS here. Choose another CRS, or give GEOID_HEIGHT or a column geoid_h instead.</source>
   <translation>이 지역에서 “{local}” 측지계를 GNSS 기준계와 잇는 변환이 없어 지오이드 격자를 “{crs}”의 측지계로 옮길 수 없습니다. 다른 CRS를 선택하거나, 대신 GEOID_HEIGHT 또는 geoid_h 열을 입력하십시오.</translation>
  </message>
  <message>
   <source>The geoid grid is taken to hold heights above the ellipsoid of “{crs}”.</source>
   <translation>지오이드 격자의 값을 “{crs}”의 타원체 기준 높이로 봅니다.</translation>
  </message>
  <message>
   <source>The geoid grid is taken to hold heights above the ellipsoid of GNSS.</source>
   <translation>지오이드 격자의 값을 GNSS 타원체 기준 높이로 봅니다.</translation>
  </message>
  <message>
   <source>Heights h and geoid_h count from that of “{crs}”, and differ from those of GNSS by {lift:+.1f} m here.</source>
   <translation>높이 h와 geoid_h는 “{crs}”의 타원체 기준이며, 이 지역에서 GNSS 기준 값과 {lift:+.1f} m 차이가 납니다.</translation>
  </message>
  <message>
   <source>The coefficient of refraction must be from −5 to 5.</source>
   <translation>굴절계수는 −5에서 5 사이여야 합니다.</translation>
  </message>
  <message>
   <source>The instrument's sigmas must be above zero.</source>
   <translation>장비의 표준편차는 0보다 커야 합니다.</translation>
  </message>
  <message>
   <source>{place}: the line does not join two stations. Snap its ends to them.</source>
   <translation>{place}: 라인이 두 측점을 잇지 않습니다. 양 끝을 측점에 스냅하십시오.</translation>
  </message>
  <message>
   <source>A plan needs a rough position for these stations: {names}.</source>
   <translation>계획에는 다음 측점의 개략 위치가 필요합니다: {names}.</translation>
  </message>
  <message>
   <source>A plan needs a position and a height for every station; rough ones will do. Give them for: {names}.</source>
   <translation>관측계획에는 모든 측점의 위치와 높이가 필요하며 개략값이면 충분합니다. 다음 측점에 입력하십시오: {names}.</translation>
  </message>
  <message>
   <source>{count} baselines have no covariance of their own, and get {model}.</source>
   <translation>공분산이 없는 기선 {count}개에 다음 모델을 적용합니다: {model}.</translation>
  </message>
  <message>
   <source>Only {count} further baselines within the length limit would help.</source>
   <translation>기선장 한도 안에서 도움이 되는 추가 기선은 {count}개뿐입니다.</translation>
  </message>
  <message>
   <source>{station} in session {session}</source>
   <translation>{session} 세션의 {station}</translation>
  </message>
  <message>
   <source>Likely a wrong station name: {fits} fits in place of {named}.</source>
   <translation>측점명 오류로 보입니다. {named} 대신 {fits} 측점을 쓰면 맞습니다.</translation>
  </message>
  <message>
   <source>Likely an antenna height error at {named}: {count} baselines put it {up:+.3f} m from its height.</source>
   <translation>{named} 측점의 안테나고 오류로 보입니다. 기선 {count}개가 높이를 {up:+.3f} m 다르게 줍니다.</translation>
  </message>
  <message>
   <source>The occupation of {named} is {east:+.3f} m east, {north:+.3f} m north and {up:+.3f} m up from the mark: check which mark it was, and the centring.</source>
   <translation>{named} 설치는 표지에서 동쪽 {east:+.3f} m, 북쪽 {north:+.3f} m, 위쪽 {up:+.3f} m 벗어나 있습니다. 어느 표지였는지와 구심을 확인하십시오.</translation>
  </message>
  <message>
   <source>Likely a reversed vector: it fits with its two stations exchanged.</source>
   <translation>벡터의 방향이 반대인 것으로 보입니다. 두 측점을 맞바꾸면 맞습니다.</translation>
  </message>
  <message>
   <source>The misfit is vertical ({size:.3f} m): check the antenna heights at {start} and {end}.</source>
   <translation>불일치가 수직 방향입니다({size:.3f} m). {start} 및 {end}의 안테나고를 확인하십시오.</translation>
  </message>
  <message>
   <source>Switched off: {name}</source>
   <translation>사용 해제: {name}</translation>
  </message>
  <message>
   <source>Kept: {name}</source>
   <translation>유지: {name}</translation>
  </message>
  <message>
   <source>Held: {name}</source>
   <translation>고정: {name}</translation>
  </message>
  <message>
   <source>Released: {name}</source>
   <translation>고정 해제: {name}</translation>
  </message>
  <message>
   <source>{name} has no vector, so it cannot be kept.</source>
   <translation>{name} 기선은 벡터가 없어 유지할 수 없습니다.</translation>
  </message>
  <message>
   <source>“{name}” is not one observation of the job. Give its id, or id#row.</source>
   <translation>“{name}” 이름으로 작업의 관측값 하나를 특정할 수 없습니다. ID 또는 id#row 형식으로 지정하십시오.</translation>
  </message>
  <message>
   <source>There is no station “{name}” in the job.</source>
   <translation>작업에 “{name}” 측점이 없습니다.</translation>
  </message>
  <message>
   <source>{name} has no given position to be held at. Add it to the control.</source>
   <translation>{name} 측점은 고정할 입력 좌표가 없습니다. 기지점에 추가하십시오.</translation>
  </message>
  <message>
   <source>Decision {number} does not fit the input, and has no effect. {decision}.</source>
   <translation>{number}번 결정은 입력 자료와 맞지 않아 적용되지 않습니다. {decision}.</translation>
  </message>
  <message>
   <source>Several baselines have the id {name}. Add the row, as in {name}#{row}.</source>
   <translation>{name} 번호를 가진 기선이 여럿입니다. {name}#{row} 형식으로 행 번호를 붙이십시오.</translation>
  </message>
  <message>
   <source>There is no baseline or occupation “{name}” in the job. Give a baseline's id, or station@session.</source>
   <translation>작업에 “{name}” 기선이나 설치가 없습니다. 기선 번호 또는 측점@세션을 입력하십시오.</translation>
  </message>
  <message>
   <source>The closure tolerance must be zero or more.</source>
   <translation>폐합차 허용범위는 0 이상이어야 합니다.</translation>
  </message>
  <message>
   <source>Baseline {name} needs two different stations and a vector, or to be switched off.</source>
   <translation>기선 {name}에는 서로 다른 두 측점과 기선벡터가 필요합니다. 없으면 사용 해제하십시오.</translation>
  </message>
  <message>
   <source>No two groups share a station, so there are no districts to compare.</source>
   <translation>측점을 공유하는 그룹이 없어 비교할 지구가 없습니다.</translation>
  </message>
  <message>
   <source>The uncertainty of the control must be zero or more.</source>
   <translation>기지점의 불확도는 0 이상이어야 합니다.</translation>
  </message>
  <message>
   <source>Suspect control, no longer held: {names}.</source>
   <translation>고정을 해제한 의심 기지점: {names}.</translation>
  </message>
  <message>
   <source>Suspect in height, and now held only horizontally: {names}.</source>
   <translation>높이가 의심되어 수평만 고정한 기지점: {names}.</translation>
  </message>
  <message>
   <source>Suspect in position, and now held only vertically: {names}.</source>
   <translation>수평위치가 의심되어 수직만 고정한 기지점: {names}.</translation>
  </message>
  <message>
   <source>Kept as you asked, although they fail the test: {names}.</source>
   <translation>검정을 통과하지 못했으나 지정한 대로 유지한 기지점: {names}.</translation>
  </message>
  <message>
   <source>Suspect control that stays held: {names}. There is too little control to tell which station is wrong. Tie in more before using these coordinates.</source>
   <translation>고정을 유지한 의심 기지점: {names}. 기지점이 부족하여 어느 점이 잘못되었는지 가릴 수 없습니다. 이 좌표를 사용하기 전에 기지점을 더 연결하십시오.</translation>
  </message>
  <message>
   <source>No other control can check: {names}.</source>
   <translation>다른 기지점으로 점검할 수 없는 기지점: {names}.</translation>
  </message>
  <message>
   <source>Some baselines are flagged as outliers. They can hide bad control, or make good control fail: remove them first.</source>
   <translation>과대오차로 판정된 기선이 있습니다. 이런 기선은 잘못된 기지점을 가리거나 정상 기지점을 의심하게 만들 수 있으므로 먼저 제거하십시오.</translation>
  </message>
  <message>
   <source>{count} of {total} control stations fail. So many are rarely wrong: the control is probably less precise than assumed (give its uncertainty), or in another frame or epoch.</source>
   <translation>기지점 {total}점 중 {count}점이 검정을 통과하지 못했습니다. 이렇게 많은 점이 잘못된 경우는 드뭅니다. 기지점의 정밀도가 가정보다 낮거나(불확도를 입력하십시오) 기준좌표계나 기준시점이 다를 가능성이 큽니다.</translation>
  </message>
  <message>
   <source>None of these stations has a position: {names}. Give at least an approximate one for one of them, or connect them to the rest.</source>
   <translation>다음 측점 중 위치가 있는 점이 없습니다: {names}. 한 점에라도 개략 위치를 입력하거나 나머지 망에 연결하십시오.</translation>
  </message>
  <message>
   <source>{a_h:.2f} mm + {b_h:.3f} ppm horizontally, {a_v:.2f} mm + {b_v:.3f} ppm vertically</source>
   <translation>수평 {a_h:.2f} mm + {b_h:.3f} ppm, 수직 {a_v:.2f} mm + {b_v:.3f} ppm</translation>
  </message>
  <message>
   <source>stated sigmas × {horizontal:.3f} horizontally, × {vertical:.3f} vertically</source>
   <translation>입력 표준편차에 수평 × {horizontal:.3f}, 수직 × {vertical:.3f}</translation>
  </message>
  <message>
   <source>stated covariances plus {centring:g} mm centring and {height:g} mm height errors</source>
   <translation>입력 공분산에 구심오차 {centring:g} mm와 안테나고 오차 {height:g} mm 추가</translation>
  </message>
  <message>
   <source>An error model needs to know where up is, but no station with a position is connected to baselines {names}. Give an approximate position for one.</source>
   <translation>오차모델을 적용하려면 수직 방향을 알아야 하지만 다음 기선에는 위치가 있는 측점이 연결되어 있지 않습니다: {names}. 한 측점에 개략 위치를 입력하십시오.</translation>
  </message>
  <message>
   <source>Baseline {name} has no stated covariance to build on. Use the a + b·L model.</source>
   <translation>기선 {name}에는 바탕이 될 입력 공분산이 없습니다. a + b·L 모델을 사용하십시오.</translation>
  </message>
  <message>
   <source>The error model leaves baseline {name} with no error. Raise its figures above zero.</source>
   <translation>이 오차모델로는 기선 {name}의 오차가 0이 됩니다. 모델의 계수를 0보다 크게 하십시오.</translation>
  </message>
  <message>
   <source>With so little redundancy the model is itself uncertain, so the errors that follow from it may be somewhat too small, above all in height.</source>
   <translation>잉여관측이 적어 모델 자체가 불확실하므로, 이 모델로 구한 오차는 특히 높이에서 다소 작게 나올 수 있습니다.</translation>
  </message>
  <message>
   <source>The estimated errors are {times:.0f} times those usual for GNSS baselines. They have probably absorbed a blunder that the tests could not single out: look at the failing loops before using these coordinates.</source>
   <translation>추정된 오차가 일반적인 GNSS 기선의 {times:.0f}배입니다. 검정으로 가려내지 못한 과대오차가 흡수되었을 가능성이 큽니다. 이 좌표를 사용하기 전에 허용범위를 초과한 폐합환을 살펴보십시오.</translation>
  </message>
  <message>
   <source>The estimate of the error model did not settle, so its figures are rough. Remove outliers first, or give a model.</source>
   <translation>오차모델의 추정이 수렴하지 않아 계수는 개략적인 값입니다. 먼저 과대오차를 제거하거나 모델을 직접 입력하십시오.</translation>
  </message>
  <message>
   <source>a + b·L does not apply to solutions and observed positions, so they keep their stated covariances. Choose the automatic model to weight them.</source>
   <translation>a + b·L 모델은 해와 관측 위치에는 적용되지 않으므로 입력 공분산을 그대로 씁니다. 중량을 정하려면 자동 모델을 선택하십시오.</translation>
  </message>
  <message>
   <source>The network has no misfit to estimate an error model from, so the default model is used. Judge for yourself whether it suits these baselines.</source>
   <translation>망에 불일치가 없어 오차모델을 추정할 수 없으므로 기본 모델을 사용합니다. 이 기선들에 적합한지 직접 판단하십시오.</translation>
  </message>
  <message>
   <source>The network is too small ({dof} degrees of freedom) for four figures. One common factor on the default model was estimated, and it is only a rough one.</source>
   <translation>망이 너무 작아(자유도 {dof}) 계수 네 개를 추정할 수 없습니다. 기본 모델에 곱할 공통 배율 하나만 추정했으며 개략적인 값입니다.</translation>
  </message>
  <message>
   <source>The network is too small, or its lengths too alike, to separate a from b ({dof} degrees of freedom). They were kept in the default proportion of 10 mm to 1 ppm.</source>
   <translation>망이 너무 작거나 기선장이 서로 비슷하여 a와 b를 분리할 수 없습니다(자유도 {dof}). 기본 비율인 10 mm 대 1 ppm을 유지했습니다.</translation>
  </message>
  <message>
   <source>The network has no misfit to estimate factors from, so the stated sigmas are kept.</source>
   <translation>망에 불일치가 없어 배율을 추정할 수 없으므로 입력 표준편차를 유지합니다.</translation>
  </message>
  <message>
   <source>These groups are too small for factors of their own, and share those of {largest}: {names}.</source>
   <translation>다음 그룹은 너무 작아 배율을 따로 구할 수 없어 {largest}의 배율을 함께 씁니다: {names}.</translation>
  </message>
  <message>
   <source>The network is too small for two factors, so one serves horizontally and vertically.</source>
   <translation>망이 너무 작아 배율 두 개를 구할 수 없으므로 수평과 수직에 같은 배율을 씁니다.</translation>
  </message>
  <message>
   <source>The frame of these stations' velocities is not known: {names}. Name it in a column frame, or in vel_frame if their positions are in another.</source>
   <translation>다음 측점 속도의 기준좌표계를 알 수 없습니다: {names}. frame 열에 적거나, 위치의 기준좌표계와 다르면 vel_frame 열에 적으십시오.</translation>
  </message>
  <message>
   <source>These velocities, taken to be in {frame}, are far from the plate's: {names}. Check their frame.</source>
   <translation>{frame} 기준으로 본 다음 측점의 속도가 판의 속도와 크게 다릅니다: {names}. 속도의 기준좌표계를 확인하십시오.</translation>
  </message>
  <message>
   <source>The epoch of {names} is not understood. Write a date such as 2024-03-15, or a decimal year.</source>
   <translation>{names}의 기준시점을 해석할 수 없습니다. 2024-03-15와 같은 날짜나 소수 연도로 적으십시오.</translation>
  </message>
  <message>
   <source>“{frame}” names no realisation, and is taken as the ITRF of its date.</source>
   <translation>“{frame}”에는 실현 버전이 없어 해당 날짜의 ITRF로 봅니다.</translation>
  </message>
  <message>
   <source>The frame “{frame}” of {names} is not known.</source>
   <translation>{names}의 기준좌표계를 알 수 없습니다: “{frame}”.</translation>
  </message>
  <message>
   <source>No frame is stated for {names}. Add a column frame, or give SOURCE_FRAME: that of the orbits with which the baselines were processed.</source>
   <translation>{names}에 기준좌표계가 없습니다. frame 열을 추가하거나, 기선해석에 사용한 궤도력의 기준좌표계를 SOURCE_FRAME에 입력하십시오.</translation>
  </message>
  <message>
   <source>No epoch is stated for {names}, and from {source} to {target} it matters. Add a column epoch, or for baselines give SOURCE_EPOCH.</source>
   <translation>{names}에 기준시점이 없으나, {source}에서 {target} 기준으로 변환하려면 필요합니다. epoch 열을 추가하거나, 기선이면 SOURCE_EPOCH를 입력하십시오.</translation>
  </message>
  <message>
   <source>The ground deforms at {names}, so no plate carries it to {epoch}. Give the stations' velocities in vel_e, vel_n and vel_u, or choose a PLATE to accept the error.</source>
   <translation>{names} 지역은 지각이 변형되므로 판 운동만으로 {epoch} 시점으로 옮길 수 없습니다. 측점 속도를 vel_e, vel_n, vel_u에 입력하거나, 오차를 감수하려면 PLATE를 선택하십시오.</translation>
  </message>
  <message>
   <source>The ground deforms here, and the plate may miss centimetres a year.</source>
   <translation>이 지역은 지각이 변형되므로 판 운동과 연간 수 cm 차이가 날 수 있습니다.</translation>
  </message>
  <message>
   <source>Nothing says how {names} moved until {epoch}. Choose a PLATE, or give the stations' velocities in vel_e, vel_n and vel_u.</source>
   <translation>{names}의 {epoch}까지의 이동량을 알 수 없습니다. PLATE를 선택하거나 측점 속도를 vel_e, vel_n, vel_u에 입력하십시오.</translation>
  </message>
  <message>
   <source>Name a realisation: ITRF88 to ITRF2020 or their IGS and WGS 84 names, ETRF89 to ETRF2020, {others}.</source>
   <translation>실현 버전을 지정하십시오: ITRF88~ITRF2020 또는 그에 해당하는 IGS·WGS 84 이름, ETRF89~ETRF2020, {others}.</translation>
  </message>
  <message>
   <source>The CRS “{crs}” does not say which reference frame to reach. Give FRAME, or another CRS.</source>
   <translation>CRS “{crs}”만으로는 목표 기준좌표계를 알 수 없습니다. FRAME을 입력하거나 다른 CRS를 선택하십시오.</translation>
  </message>
  <message>
   <source>FRAME is “{frame}”, which is not known.</source>
   <translation>FRAME의 “{frame}” 값을 알 수 없습니다.</translation>
  </message>
  <message>
   <source>The results are in {frame}, although their layers carry the CRS “{crs}”. Choose a CRS of that frame if there is one.</source>
   <translation>결과는 {frame} 기준이지만 레이어의 CRS는 “{crs}”입니다. 그 기준좌표계의 CRS가 있으면 그것을 선택하십시오.</translation>
  </message>
  <message>
   <source>EPOCH is “{epoch}”. Write a date such as 2024-03-15, or a decimal year.</source>
   <translation>EPOCH가 “{epoch}”입니다. 2024-03-15와 같은 날짜나 소수 연도로 적으십시오.</translation>
  </message>
  <message>
   <source>{frame} is fixed at {epoch}. Leave EPOCH empty, or choose an ITRF for another epoch.</source>
   <translation>{frame}의 기준시점은 {epoch}에 고정되어 있습니다. EPOCH를 비우거나, 다른 기준시점이 필요하면 ITRF를 선택하십시오.</translation>
  </message>
  <message>
   <source>PLATE is “{plate}”. Choose one of: {plates}.</source>
   <translation>PLATE가 “{plate}”입니다. 다음 중에서 선택하십시오: {plates}.</translation>
  </message>
  <message>
   <source>Control that states no frame is taken to be in {frame}: {names}.</source>
   <translation>기준좌표계가 없는 다음 기지점은 {frame} 기준으로 봅니다: {names}.</translation>
  </message>
  <message>
   <source>It is {size:+.4f} m off what the others give.</source>
   <translation>나머지 관측으로 구한 값과 {size:+.4f} m 차이가 납니다.</translation>
  </message>
  <message>
   <source>It is {size:+.1f}″ off what the others give.</source>
   <translation>나머지 관측으로 구한 값과 {size:+.1f}″ 차이가 납니다.</translation>
  </message>
  <message>
   <source>It is half a turn off: probably read in the other face.</source>
   <translation>180° 차이가 납니다. 망원경 반위에서 읽은 것으로 보입니다.</translation>
  </message>
  <message>
   <source>It fits with the opposite sign: from_id and to_id are probably swapped.</source>
   <translation>부호를 바꾸면 맞습니다. from_id와 to_id가 뒤바뀐 것으로 보입니다.</translation>
  </message>
  <message>
   <source>The share of baselines to remove must be from 0 to 100 %.</source>
   <translation>제거할 기선의 비율은 0~100 % 범위여야 합니다.</translation>
  </message>
  <message>
   <source>Stopped at the limit of {limit} removed baselines, with outliers remaining. When so many fail, the error model is the likelier fault: estimate one, and test again.</source>
   <translation>제거 한도인 기선 {limit}개에 도달하여 과대오차가 남은 채로 중단했습니다. 이렇게 많이 기각될 때는 오차모델이 원인일 가능성이 더 큽니다. 오차모델을 추정한 뒤 다시 검정하십시오.</translation>
  </message>
  <message>
   <source>These stations land on another one, so their ids may be misspelt: {pairs}.</source>
   <translation>다음 측점은 다른 측점과 같은 위치에 놓이므로 점명이 잘못 적혔을 수 있습니다: {pairs}.</translation>
  </message>
  <message>
   <source>A duplicate of baseline {id}: the same vector would count twice.</source>
   <translation>{id} 기선의 복사본입니다. 같은 벡터가 두 번 반영됩니다.</translation>
  </message>
  <message>
   <source>Tau test: {statistic:.2f} exceeds {critical:.2f}.</source>
   <translation>타우 검정: 검정값 {statistic:.2f} &gt; 임계값 {critical:.2f}.</translation>
  </message>
  <message>
   <source>Baarda's test: {statistic:.2f} exceeds {critical:.2f}.</source>
   <translation>Baarda 검정: 검정값 {statistic:.2f} &gt; 임계값 {critical:.2f}.</translation>
  </message>
  <message>
   <source>3D test: {statistic:.2f} exceeds {critical:.2f}.</source>
   <translation>3차원 검정: 검정값 {statistic:.2f} &gt; 임계값 {critical:.2f}.</translation>
  </message>
  <message>
   <source>Could equally be wrong: {names}.</source>
   <translation>똑같이 의심되는 것: {names}.</translation>
  </message>
  <message>
   <source>The error model and the list of outliers were still changing slightly at the end.</source>
   <translation>마지막 반복에서도 오차모델과 과대오차 목록이 조금씩 바뀌고 있었습니다.</translation>
  </message>
  <message>
   <source>Some baselines have no covariance, so the first tests use a + b·L for all.</source>
   <translation>공분산이 없는 기선이 있어 첫 검정에서는 모든 기선에 a + b·L 모델을 사용합니다.</translation>
  </message>
  <message>
   <source>The two tables have no station id in common. Check their id columns.</source>
   <translation>두 테이블에 공통된 측점 ID가 없습니다. id 열을 확인하십시오.</translation>
  </message>
  <message>
   <source>In only one of the two tables: {names}.</source>
   <translation>한쪽 테이블에만 있는 측점: {names}.</translation>
  </message>
  <message>
   <source>Compared by elevation, for want of ellipsoidal heights: {names}.</source>
   <translation>타원체고가 없어 표고로 비교한 측점: {names}.</translation>
  </message>
  <message>
   <source>Compared only in part, for want of a position or a height of the same kind: {names}.</source>
   <translation>위치나 같은 종류의 높이가 없어 일부만 비교한 측점: {names}.</translation>
  </message>
  <message>
   <source>column {column} is not read. To leave baselines out, set a column enabled to 0.</source>
   <translation>{column} 열은 읽지 않습니다. 기선을 제외하려면 enabled 열을 0으로 설정하십시오.</translation>
  </message>
  <message>
   <source>an observed position has no starting station. Empty from_id, or set kind to vector.</source>
   <translation>위치 관측값에는 시점 측점이 없어야 합니다. from_id를 비우거나 kind를 vector로 설정하십시오.</translation>
  </message>
  <message>
   <source>the baseline runs from a station to itself. Correct an id, or set enabled to 0.</source>
   <translation>기선의 시점과 종점이 같은 측점입니다. ID를 수정하거나 enabled를 0으로 설정하십시오.</translation>
  </message>
  <message>
   <source>the columns {columns} are local or grid differences, not geocentric ones. Export the baselines as geocentric (ECEF) dx, dy and dz.</source>
   <translation>{columns} 열은 지구중심 좌표차가 아니라 국지 좌표차 또는 평면 좌표차입니다. 기선을 지구중심(ECEF) dx, dy, dz로 내보내십시오.</translation>
  </message>
  <message>
   <source>the vector is longer than the Earth is wide. Check its unit and decimal marks.</source>
   <translation>벡터가 지구의 지름보다 깁니다. 단위와 소수점 기호를 확인하십시오.</translation>
  </message>
  <message>
   <source>the observed position is far from the Earth's surface. Give geocentric metres.</source>
   <translation>위치 관측값이 지표면에서 멀리 떨어져 있습니다. 미터 단위의 지구중심 좌표를 입력하십시오.</translation>
  </message>
  <message>
   <source>no covariance was found. Add the columns cxx, cxy, cxz, cyy, cyz and czz, or sx, sy and sz; name them in BASELINE_COLUMNS; or apply an error model first.</source>
   <translation>공분산을 찾지 못했습니다. cxx, cxy, cxz, cyy, cyz, czz 열이나 sx, sy, sz 열을 추가하거나, BASELINE_COLUMNS에 열을 지정하거나, 먼저 오차모델을 적용하십시오.</translation>
  </message>
  <message>
   <source>the covariance is zero. Enter it, apply an error model, or set enabled to 0.</source>
   <translation>공분산이 0입니다. 값을 입력하거나, 오차모델을 적용하거나, enabled를 0으로 설정하십시오.</translation>
  </message>
  <message>
   <source>These baselines have zero or empty sigmas, and so no stated covariance: {rows}. Enter them, or leave it to an error model.</source>
   <translation>다음 기선은 표준편차가 0이거나 비어 있어 입력 공분산이 없습니다: {rows}. 값을 입력하거나 오차모델에 맡기십시오.</translation>
  </message>
  <message>
   <source>the covariance is not positive definite. Check the order and the digits of its columns, or set enabled to 0.</source>
   <translation>공분산이 양의 정부호가 아닙니다. 열의 순서와 자릿수를 확인하거나 enabled를 0으로 설정하십시오.</translation>
  </message>
  <message>
   <source>a variance is too small or too large to be real. Correct it, or set enabled to 0.</source>
   <translation>분산이 비현실적으로 작거나 큽니다. 수정하거나 enabled를 0으로 설정하십시오.</translation>
  </message>
  <message>
   <source>there are no baselines. Check the file, selection or filter.</source>
   <translation>기선이 없습니다. 파일, 선택 또는 필터를 확인하십시오.</translation>
  </message>
  <message>
   <source>{count} stations are named only by the baselines: {names}.</source>
   <translation>측점 {count}점은 기선에만 이름이 나옵니다: {names}.</translation>
  </message>
  <message>
   <source>{count} stations are named only by the observations: {names}.</source>
   <translation>관측값에만 나오는 측점이 {count}개 있습니다: {names}.</translation>
  </message>
  <message>
   <source>there are no stations. Check the file, selection or filter.</source>
   <translation>측점이 없습니다. 파일, 선택 또는 필터를 확인하십시오.</translation>
  </message>
  <message>
   <source>Some levelling or total-station records cannot be read: {reason}</source>
   <translation>일부 수준측량 또는 토털스테이션 레코드를 읽을 수 없습니다: {reason}</translation>
  </message>
  <message>
   <source>{source} holds {count} levelling or total-station observations, which are not used. To adjust them too, give it as OBSERVATIONS.</source>
   <translation>{source} 파일에 수준측량 또는 토털스테이션 관측값이 {count}개 있으나 사용하지 않습니다. 함께 조정하려면 OBSERVATIONS에 지정하십시오.</translation>
  </message>
  <message>
   <source>OBSERVATIONS holds no levelling or total-station observations.</source>
   <translation>OBSERVATIONS에 수준측량 또는 토털스테이션 관측값이 없습니다.</translation>
  </message>
  <message>
   <source>the deflection of the vertical is too large to be real. Give arc seconds.</source>
   <translation>연직선편차가 실제 값으로 보기에는 너무 큽니다. 초 단위로 입력하십시오.</translation>
  </message>
  <message>
   <source>No CRS is given, so results are geographic on GRS80.</source>
   <translation>좌표계가 지정되지 않아 결과를 GRS80 경위도로 나타냅니다.</translation>
  </message>
  <message>
   <source>The stations lie well outside the area of “{crs}”. Check the CRS of the results.</source>
   <translation>측점이 “{crs}”의 사용 범위를 크게 벗어나 있습니다. 결과 좌표계를 확인하십시오.</translation>
  </message>
  <message>
   <source>“{crs}” is on a classical datum. Any X, Y, Z are taken to be on that datum, not in a GNSS frame, and the baselines may differ from it in rotation and scale.</source>
   <translation>“{crs}” 좌표계는 지역측지계에 속합니다. X, Y, Z는 GNSS 기준계가 아니라 그 측지계의 좌표로 간주하며, 기선은 그 측지계와 회전 및 축척이 다를 수 있습니다.</translation>
  </message>
  <message>
   <source>station {id} has no position, which a plan needs. Give it an approximate one.</source>
   <translation>측점 {id}에 관측계획에 필요한 위치가 없습니다. 개략 위치를 입력하십시오.</translation>
  </message>
  <message>
   <source>for planning, these stations are set at their elevation, or else at 0: {names}.</source>
   <translation>관측계획에서 다음 측점의 높이는 표고로, 표고도 없으면 0으로 둡니다: {names}.</translation>
  </message>
  <message>
   <source>KML altitudes are no ellipsoidal heights. Absolute ones are read as elevations, and the others are not used.</source>
   <translation>KML의 고도는 타원체고가 아닙니다. 절대 고도는 표고로 읽고, 나머지는 사용하지 않습니다.</translation>
  </message>
  <message>
   <source>a Z of exactly 0 is read as no height, at {count} points. If 0 is their ellipsoidal height, put it in a column h.</source>
   <translation>포인트 {count}개의 Z가 정확히 0이어서 높이가 없는 것으로 읽습니다. 타원체고가 실제로 0이면 h 열에 입력하십시오.</translation>
  </message>
  <message>
   <source>the points' Z differs from column {column}, which is used.</source>
   <translation>포인트의 Z가 {column} 열과 다릅니다. 열의 값을 사용합니다.</translation>
  </message>
  <message>
   <source>heights are read as metres, although “{crs}” is not in metres. For another unit, use a column such as “h (ft)”.</source>
   <translation>“{crs}”의 단위는 미터가 아니지만 높이는 미터로 읽습니다. 다른 단위라면 “h (ft)” 같은 열을 사용하십시오.</translation>
  </message>
  <message>
   <source>column {column} is read as ellipsoidal height. If it is height above sea level, set STATION_COLUMNS to “elevation={column}” and give a GEOID.</source>
   <translation>{column} 열을 타원체고로 읽습니다. 표고라면 STATION_COLUMNS에 “elevation={column}” 값을 입력하고 GEOID를 지정하십시오.</translation>
  </message>
  <message>
   <source>degrees, minutes and seconds seem to be in separate columns. Join them in one, as in 37 16 31.85, or name them as in lat_d, lat_m and lat_s.</source>
   <translation>도, 분, 초가 서로 다른 열에 있는 것 같습니다. 37 16 31.85처럼 한 열로 합치거나, 열 이름을 lat_d, lat_m, lat_s처럼 정하십시오.</translation>
  </message>
  <message>
   <source>{count} rows name baselines outside the selection, and are left out.</source>
   <translation>행 {count}개는 선택 범위 밖의 기선을 가리키므로 제외합니다.</translation>
  </message>
  <message>
   <source>the row pairs a baseline with itself. Delete it; that belongs in the baseline table.</source>
   <translation>이 행은 같은 기선끼리 짝을 이룹니다. 그 값은 기선 테이블에 속하므로 행을 삭제하십시오.</translation>
  </message>
  <message>
   <source>the cross-covariance means a correlation above 1. Check its unit and its two ids.</source>
   <translation>이 상호공분산으로는 상관계수가 1을 넘습니다. 단위와 두 ID를 확인하십시오.</translation>
  </message>
  <message>
   <source>correlations cannot follow a selection of baselines that have no ids. Add a column id.</source>
   <translation>ID가 없는 기선을 일부만 선택하면 상관관계를 대응시킬 수 없습니다. id 열을 추가하십시오.</translation>
  </message>
  <message>
   <source>no baseline has the id “{text}”. Correct column {column}, or delete the row.</source>
   <translation>ID가 “{text}”인 기선이 없습니다. {column} 열을 수정하거나 행을 삭제하십시오.</translation>
  </message>
  <message>
   <source>several baselines have the id {id}. Give each baseline its own id.</source>
   <translation>ID가 {id}인 기선이 여러 개입니다. 기선마다 고유한 ID를 부여하십시오.</translation>
  </message>
  <message>
   <source>{other} gives other values for the same two baselines. Delete one of the rows.</source>
   <translation>같은 두 기선에 대해 {other}에 다른 값이 있습니다. 두 행 중 하나를 삭제하십시오.</translation>
  </message>
  <message>
   <source>a standard deviation is negative. Correct it.</source>
   <translation>표준편차가 음수입니다. 수정하십시오.</translation>
  </message>
  <message>
   <source>a correlation coefficient lies outside −1 to 1. Correct it.</source>
   <translation>상관계수가 −1~1 범위를 벗어납니다. 수정하십시오.</translation>
  </message>
  <message>
   <source>sdxy, sdyz and sdzx are read as signed square roots, as RTKLIB has them.</source>
   <translation>sdxy, sdyz, sdzx 열은 RTKLIB에서처럼 부호가 붙은 제곱근으로 읽습니다.</translation>
  </message>
  <message>
   <source>{column} and the like are cofactors. Multiply them by the square of {factor}, and name the results cxx, cxy, cxz, cyy, cyz and czz.</source>
   <translation>{column} 등의 열은 여인수(cofactor)입니다. {factor}의 제곱을 곱하고 그 결과의 열 이름을 cxx, cxy, cxz, cyy, cyz, czz로 하십시오.</translation>
  </message>
  <message>
   <source>{column} and the like are read as covariances, with no further factor.</source>
   <translation>{column} 등의 열은 별도의 배율 없이 공분산으로 읽습니다.</translation>
  </message>
  <message>
   <source>a set-up error must be from 0 to {limit:g} m. Give it in metres, or put the unit in the header.</source>
   <translation>설치 오차는 0에서 {limit:g} m 사이여야 합니다. 미터로 입력하거나 머리글에 단위를 적으십시오.</translation>
  </message>
  <message>
   <source>These stations have a velocity but no position: {names}. Give a rough one.</source>
   <translation>다음 측점에는 속도만 있고 위치가 없습니다: {names}. 개략 위치를 입력하십시오.</translation>
  </message>
  <message>
   <source>These velocities are too large to be metres a year: {names}. For millimetres, use headers such as “vel_e (mm/yr)”.</source>
   <translation>다음 측점의 속도는 m/년 단위로 보기에 너무 큽니다: {names}. mm 단위이면 “vel_e (mm/yr)”와 같은 머리글을 사용하십시오.</translation>
  </message>
  <message>
   <source>These stations lack a number in {columns}: {names}. Correct them.</source>
   <translation>다음 측점은 {columns}에 숫자가 빠져 있습니다: {names}. 고치십시오.</translation>
  </message>
  <message>
   <source>The baselines are in mixed reference frames ({frames}), and are used without transformation. Transform them first if that matters at their lengths.</source>
   <translation>기선의 기준좌표계가 섞여 있으며({frames}) 변환 없이 사용합니다. 기선장에 비추어 영향이 있다면 먼저 변환하십시오.</translation>
  </message>
  <message>
   <source>The baselines are of mixed epochs, from {first} to {last}. No motion of the marks between them is allowed for.</source>
   <translation>기선의 기준시점이 {first}부터 {last}까지 섞여 있습니다. 그 사이의 표지 이동은 고려하지 않습니다.</translation>
  </message>
  <message>
   <source>The unit of column “{header}” is not understood. Write m/yr or mm/yr.</source>
   <translation>“{header}” 열의 단위를 해석할 수 없습니다. m/yr 또는 mm/yr로 적으십시오.</translation>
  </message>
  <message>
   <source>the columns {headers} could each be {name}. Remove all but one, or name it in {setting}.</source>
   <translation>{headers} 열이 모두 {name}에 해당할 수 있습니다. 하나만 남기거나 {setting}에 열을 지정하십시오.</translation>
  </message>
  <message>
   <source>“{text}” in column {column} is not understood. Write one of: {choices}. To ignore the column, set {setting} to “{name}=”.</source>
   <translation>{column} 열의 “{text}” 값을 해석할 수 없습니다. 다음 중 하나를 쓰십시오: {choices}. 이 열을 무시하려면 {setting}에 “{name}=” 값을 입력하십시오.</translation>
  </message>
  <message>
   <source>“{text}” in column {column} is not a valid angle. Write decimal degrees, or degrees, minutes and seconds as in 37 16 31.85 N or 127 03 15.26 E.</source>
   <translation>{column} 열의 “{text}” 값은 올바른 각도가 아닙니다. 십진 도 단위로 쓰거나 37 16 31.85 N, 127 03 15.26 E처럼 도분초로 쓰십시오.</translation>
  </message>
  <message>
   <source>“{text}” in column {column} is not a number. Correct it.</source>
   <translation>{column} 열의 “{text}” 값은 숫자가 아닙니다. 수정하십시오.</translation>
  </message>
  <message>
   <source>there is no number in {columns}. Fill it in, or set enabled to 0.</source>
   <translation>{columns} 열에 숫자가 없습니다. 값을 입력하거나 enabled를 0으로 설정하십시오.</translation>
  </message>
  <message>
   <source>there is no number in {columns}. Fill it in.</source>
   <translation>{columns} 열에 숫자가 없습니다. 값을 입력하십시오.</translation>
  </message>
  <message>
   <source>the unit or remark in the header “{header}” is not one that {name} can have. State a unit such as m, mm, ft or m² there, or none.</source>
   <translation>헤더 “{header}”의 단위나 덧붙인 말은 {name}에 쓸 수 없습니다. m, mm, ft, m² 같은 단위를 쓰거나 생략하십시오.</translation>
  </message>
  <message>
   <source>feet are read as 0.3048 m. For US survey feet, write (usft).</source>
   <translation>1피트를 0.3048 m로 읽습니다. 미국 측량 피트라면 (usft)라고 쓰십시오.</translation>
  </message>
  <message>
   <source>{setting} names “{name}”, which is not one of: {names}.</source>
   <translation>{setting}에 지정한 “{name}” 항목은 사용할 수 없습니다. 가능한 항목: {names}.</translation>
  </message>
  <message>
   <source>{setting} names the column “{header}” twice. Name it once.</source>
   <translation>{setting}에 “{header}” 열이 두 번 지정되었습니다. 한 번만 지정하십시오.</translation>
  </message>
  <message>
   <source>{setting} names the column “{header}”, but the columns are: {headers}.</source>
   <translation>{setting}에 지정한 “{header}” 열이 없습니다. 현재 열: {headers}.</translation>
  </message>
  <message>
   <source>no column was found for {names}. Add or rename it, or name it in {setting}. The columns are: {headers}.</source>
   <translation>{names}에 해당하는 열을 찾지 못했습니다. 열을 추가하거나, 이름을 바꾸거나, {setting}에 지정하십시오. 현재 열: {headers}.</translation>
  </message>
  <message>
   <source>“{text}” in column {column} is ambiguous: the table does not show whether that mark is for decimals or thousands. Save it with decimal points and no thousands separators.</source>
   <translation>{column} 열의 “{text}” 값이 모호합니다. 기호가 소수점인지 천 단위 구분자인지 테이블에서 알 수 없습니다. 소수점은 마침표로 하고 천 단위 구분자 없이 저장하십시오.</translation>
  </message>
  <message>
   <source>“{text}” in column {column} is no geoid height. Correct it, or leave it empty.</source>
   <translation>{column} 열의 “{text}” 값은 지오이드고로 볼 수 없습니다. 고치거나 비워 두십시오.</translation>
  </message>
  <message>
   <source>GEOID_HEIGHT is used only where column geoid_h is empty.</source>
   <translation>GEOID_HEIGHT는 geoid_h 열이 빈 측점에만 사용합니다.</translation>
  </message>
  <message>
   <source>column geoid_h is not used, because GEOID or GEOID_HEIGHT is given.</source>
   <translation>GEOID 또는 GEOID_HEIGHT가 지정되어 geoid_h 열은 사용하지 않습니다.</translation>
  </message>
  <message>
   <source>Letter case was ignored in these ids: {pairs}.</source>
   <translation>다음 ID는 대소문자를 구분하지 않았습니다: {pairs}.</translation>
  </message>
  <message>
   <source>{setting} names ids that are not in the input: {names}. Correct or remove them.</source>
   <translation>{setting}에 지정한 다음 ID가 입력 자료에 없습니다: {names}. 수정하거나 삭제하십시오.</translation>
  </message>
  <message>
   <source>column {column} is empty. Fill it in, or delete the row.</source>
   <translation>{column} 열이 비어 있습니다. 값을 입력하거나 행을 삭제하십시오.</translation>
  </message>
  <message>
   <source>the id “{text}” was damaged by being read in the wrong encoding. Choose the file itself instead of the loaded layer, or load it with the right encoding.</source>
   <translation>ID “{text}” 값이 잘못된 인코딩으로 읽혀 깨졌습니다. 불러온 레이어 대신 파일을 직접 선택하거나 올바른 인코딩으로 불러오십시오.</translation>
  </message>
  <message>
   <source>the id “{text}” was turned into a date or a rounded number. Format column {column} as text and enter it again.</source>
   <translation>ID “{text}” 값이 날짜나 반올림된 숫자로 바뀌었습니다. {column} 열의 서식을 텍스트로 바꾸고 다시 입력하십시오.</translation>
  </message>
  <message>
   <source>the id {name} is written {others} elsewhere, so one of them was read as a number. Choose the file itself instead of the loaded layer, or store the ids as text, spelt alike.</source>
   <translation>ID {name}의 표기가 다른 곳에서는 {others}입니다. 한쪽이 숫자로 읽힌 것입니다. 불러온 레이어 대신 파일을 직접 선택하거나, ID를 같은 표기의 텍스트로 저장하십시오.</translation>
  </message>
  <message>
   <source>column {column} is not applied: vectors are taken as mark to mark.</source>
   <translation>{column} 열은 적용하지 않습니다. 기선벡터는 표지 사이의 값으로 봅니다.</translation>
  </message>
  <message>
   <source>these columns look like ours, but are not read: {columns}. To use one, rename it or name it in {setting}.</source>
   <translation>다음 열은 입력 열과 비슷하지만 읽지 않았습니다: {columns}. 사용하려면 이름을 바꾸거나 {setting} 매개변수에 지정하십시오.</translation>
  </message>
  <message>
   <source>“{text}” in column {column} is neither a number nor a valid angle such as 123 45 06.7. Correct it.</source>
   <translation>{column} 열의 “{text}” 값은 숫자도 아니고 123 45 06.7 같은 올바른 각도도 아닙니다. 수정하십시오.</translation>
  </message>
  <message>
   <source>the unit of “{text}” in column {column} does not suit this kind of observation. Use m, mm or ft for lengths, and deg, dms, gon, sec or cc for angles.</source>
   <translation>{column} 열에 있는 “{text}” 값의 단위가 이 관측 종류에 맞지 않습니다. 길이에는 m, mm, ft를, 각도에는 deg, dms, gon, sec, cc를 사용하십시오.</translation>
  </message>
  <message>
   <source>“{text}” in column {column} is no kind of observation. Write one of: {choices}.</source>
   <translation>{column} 열의 “{text}” 값은 관측 종류가 아닙니다. 다음 중 하나를 쓰십시오: {choices}.</translation>
  </message>
  <message>
   <source>the sigma is too small or too large to be real. Give metres or arc seconds.</source>
   <translation>표준편차가 실제 값으로 보기에는 너무 작거나 큽니다. 미터 또는 초 단위로 입력하십시오.</translation>
  </message>
  <message>
   <source>the observation names one station twice. Correct an id, or set enabled to 0.</source>
   <translation>관측값에 같은 측점이 두 번 나옵니다. ID를 수정하거나 enabled를 0으로 설정하십시오.</translation>
  </message>
  <message>
   <source>an observed height or coordinate needs a sigma. Give one, or set fixed to 1.</source>
   <translation>관측 높이나 좌표에는 표준편차가 필요합니다. 입력하거나 fixed를 1로 설정하십시오.</translation>
  </message>
  <message>
   <source>a length or a factor is not above zero. Correct it.</source>
   <translation>길이 또는 배율이 0보다 크지 않습니다. 수정하십시오.</translation>
  </message>
  <message>
   <source>a distance must be above zero. Correct it, or set enabled to 0.</source>
   <translation>거리는 0보다 커야 합니다. 수정하거나 enabled를 0으로 설정하십시오.</translation>
  </message>
  <message>
   <source>the angle looks like gons, but is read as degrees. Put the unit in the header, as in “value (gon)” or “value (deg)”, or in a column unit.</source>
   <translation>각도가 곤(gon)으로 보이지만 도 단위로 읽힙니다. “value (gon)” 또는 “value (deg)”처럼 머리글에, 또는 unit 열에 단위를 적으십시오.</translation>
  </message>
  <message>
   <source>the zenith angle looks like a vertical angle: a level sight has 90°. Set kind to vertical, or correct it.</source>
   <translation>천정각이 연직각으로 보입니다. 수평 시준은 90°입니다. kind를 vertical로 설정하거나 값을 수정하십시오.</translation>
  </message>
  <message>
   <source>the vertical angle looks like a zenith angle: a level sight has 0°. Set kind to zenith, or correct it.</source>
   <translation>연직각이 천정각으로 보입니다. 수평 시준은 0°입니다. kind를 zenith로 설정하거나 값을 수정하십시오.</translation>
  </message>
  <message>
   <source>the value is too large for this kind of observation. Check it and its unit.</source>
   <translation>이 관측 종류의 값으로는 너무 큽니다. 값과 단위를 확인하십시오.</translation>
  </message>
  <message>
   <source>the angles look like DD.MMSS, but are read as decimal degrees. Put the unit in the header, as in “value (dd.mmss)” or “value (deg)”.</source>
   <translation>각도가 DD.MMSS로 보이지만 십진 도로 읽힙니다. “value (dd.mmss)” 또는 “value (deg)”처럼 머리글에 단위를 적으십시오.</translation>
  </message>
  <message>
   <source>the height of the instrument or the target is too large. Give it in metres.</source>
   <translation>기계고 또는 목표고가 너무 큽니다. 미터 단위로 입력하십시오.</translation>
  </message>
  <message>
   <source>Levelling and heights are of the marks, so from_h and to_h are unused: {rows}.</source>
   <translation>수준측량과 높이는 표지 기준이므로 from_h와 to_h를 사용하지 않습니다: {rows}.</translation>
  </message>
  <message>
   <source>the set has only this direction, which then says nothing. Give it the set_id of the others from that set-up, or set enabled to 0.</source>
   <translation>세트에 이 방향 하나뿐이어서 아무 정보도 주지 못합니다. 같은 설치에서 관측한 다른 방향의 set_id를 지정하거나 enabled를 0으로 설정하십시오.</translation>
  </message>
  <message>
   <source>corr must list one coefficient, between −1 and 1, for each earlier row with this set_id. Correct it, or empty it.</source>
   <translation>corr에는 이 set_id의 앞선 행마다 −1과 1 사이의 상관계수를 하나씩 적어야 합니다. 수정하거나 비우십시오.</translation>
  </message>
  <message>
   <source>“{entry}” is not an antenna height. Give each once, in metres, as in “A=1.500, B=2.000”.</source>
   <translation>“{entry}” 항목은 안테나고가 아닙니다. “A=1.500, B=2.000” 형식으로 각각 한 번씩 미터 단위로 입력하십시오.</translation>
  </message>
  <message>
   <source>“{entry}” does not name a column. Name each column once, as in “id=Name, northing=X”.</source>
   <translation>“{entry}” 항목은 열을 올바르게 지정하지 않습니다. “id=Name, northing=X”처럼 각 열을 한 번씩 지정하십시오.</translation>
  </message>
  <message>
   <source>{reason} These stations are taken to have no position: {names}.</source>
   <translation>{reason} 다음 측점은 위치가 없는 것으로 간주합니다: {names}.</translation>
  </message>
  <message>
   <source>the position is not near the Earth's surface. Check its numbers, their unit and the CRS.</source>
   <translation>위치가 지표면 근처가 아닙니다. 수치, 단위, 좌표계를 확인하십시오.</translation>
  </message>
  <message>
   <source>the coordinates are not geocentric, and seem to be on a map grid. Set CRS to their projected system.</source>
   <translation>좌표가 지구중심 좌표가 아니라 평면직각좌표로 보입니다. CRS를 해당 투영 좌표계로 설정하십시오.</translation>
  </message>
  <message>
   <source>the position lies far outside the area of “{crs}”. Check the CRS, the unit and the order of the axes.</source>
   <translation>위치가 “{crs}”의 적용 범위를 크게 벗어납니다. 좌표계, 단위, 축 순서를 확인하십시오.</translation>
  </message>
  <message>
   <source>these stations lie outside the area of “{crs}”: {names}. Check the CRS and the order of the axes.</source>
   <translation>다음 측점이 “{crs}”의 적용 범위를 벗어납니다: {names}. 좌표계와 축 순서를 확인하십시오.</translation>
  </message>
  <message>
   <source>the points fit their CRS or the baselines only with X and Y swapped. Load them again with the east coordinate as X, or correct the layer's CRS.</source>
   <translation>포인트의 X와 Y를 맞바꾸어야만 좌표계나 기선과 맞습니다. 동쪽 방향 좌표를 X로 하여 다시 불러오거나 레이어의 좌표계를 수정하십시오.</translation>
  </message>
  <message>
   <source>the columns {first} and {second} fit the CRS or the baselines only when swapped. Set STATION_COLUMNS to “{east}={second}, {north}={first}”, or correct the CRS.</source>
   <translation>{first} 열과 {second} 열을 맞바꾸어야만 좌표계나 기선과 맞습니다. STATION_COLUMNS에 “{east}={second}, {north}={first}” 값을 입력하거나 좌표계를 수정하십시오.</translation>
  </message>
  <message>
   <source>the data do not show which of {first} and {second} runs north. Check the CRS, and set STATION_COLUMNS to “{north}={first}, {east}={second}” or to “{east}={first}, {north}={second}”.</source>
   <translation>{first} 열과 {second} 열 중 어느 것이 북쪽 방향인지 자료로는 알 수 없습니다. 좌표계를 확인하고 STATION_COLUMNS에 “{north}={first}, {east}={second}” 또는 “{east}={first}, {north}={second}” 값을 입력하십시오.</translation>
  </message>
  <message>
   <source>judging by the data, column {first} is read as {east} and column {second} as {north}, in “{crs}”.</source>
   <translation>자료로 판단하여 {first} 열을 {east} 값으로, {second} 열을 {north} 값으로 읽습니다(좌표계 “{crs}”).</translation>
  </message>
  <message>
   <source>these stations lie far above or below any ground: {names}. Check them.</source>
   <translation>다음 측점이 지면보다 지나치게 높거나 낮습니다: {names}. 확인하십시오.</translation>
  </message>
  <message>
   <source>the positions disagree with the baselines by about {metres:.0f} m. Check the CRS, the unit and the order of the axes.</source>
   <translation>위치가 기선과 약 {metres:.0f} m 어긋납니다. 좌표계, 단위, 축 순서를 확인하십시오.</translation>
  </message>
  <message>
   <source>at these positions most baselines would point steeply up or down. Check the positions, and that the vectors are geocentric.</source>
   <translation>이 위치에서는 대부분의 기선이 가파르게 위나 아래를 향합니다. 위치가 맞는지, 벡터가 지구중심 벡터인지 확인하십시오.</translation>
  </message>
  <message>
   <source>these stations have two positions that differ: {names}. The first of these is used: geocentric columns, the points, latitude and longitude, grid columns.</source>
   <translation>다음 측점에는 서로 다른 두 위치가 있습니다: {names}. 지구중심 좌표 열, 포인트, 경위도, 평면좌표 열의 순서로 먼저 있는 것을 사용합니다.</translation>
  </message>
  <message>
   <source>a height cannot change datum without a horizontal position. Give one, or set CRS to a system on the stations' own datum.</source>
   <translation>수평위치 없이는 높이의 측지계를 변환할 수 없습니다. 수평위치를 입력하거나 CRS를 측점과 같은 측지계의 좌표계로 설정하십시오.</translation>
  </message>
  <message>
   <source>these stations were adjusted before. Control is taken as it was published (the pub_ columns), and not as adjusted.</source>
   <translation>이미 조정된 측점입니다. 기지점은 조정값이 아닌 고시성과(pub_ 열)를 사용합니다.</translation>
  </message>
  <message>
   <source>the position no longer agrees with the pub_ columns, as after an edit, so x, y and z are used: {names}.</source>
   <translation>편집 등으로 위치가 pub_ 열과 맞지 않아 x, y, z 값을 사용합니다: {names}.</translation>
  </message>
  <message>
   <source>held where an earlier run adjusted them, up to {size:.4f} m from the positions that it was given: {names}. If those were the published ones, use the original stations.</source>
   <translation>다음 측점은 이전 실행의 조정 위치에 고정되며, 그때 입력한 위치와 최대 {size:.4f} m 다릅니다: {names}. 입력했던 위치가 고시성과라면 원래의 측점 자료를 사용하십시오.</translation>
  </message>
  <message>
   <source>the ids are read from column {column}, which the baselines use.</source>
   <translation>기선에서 사용하는 {column} 열의 값을 ID로 읽습니다.</translation>
  </message>
  <message>
   <source>{other} has the same id. Rename or delete one of the two stations.</source>
   <translation>{other}에 같은 ID가 있습니다. 두 측점 중 하나의 이름을 바꾸거나 삭제하십시오.</translation>
  </message>
  <message>
   <source>the ids are stored as numbers, which keep no leading zeros.</source>
   <translation>ID가 숫자로 저장되어 있어 앞자리의 0이 보존되지 않습니다.</translation>
  </message>
  <message>
   <source>the uncertainty of the position is not positive definite. Give three standard deviations above zero, or a valid covariance.</source>
   <translation>위치의 불확도가 양의 정부호가 아닙니다. 0보다 큰 표준편차 세 개나 올바른 공분산을 입력하십시오.</translation>
  </message>
  <message>
   <source>{source}, sheet {sheet}</source>
   <translation>{source}, {sheet} 시트</translation>
  </message>
  <message>
   <source>{source}, row {row}</source>
   <translation>{source}, {row}행</translation>
  </message>
  <message>
   <source>Baselines against control: rotations about X, Y, Z of {rotations} arcseconds; scale {scale} ppm. Significant: {significant}.</source>
   <translation>기지점에 대한 기선의 X, Y, Z축 회전은 {rotations}초, 축척은 {scale} ppm입니다. 유의한 항목: {significant}.</translation>
  </message>
  <message>
   <source>scale</source>
   <translation>축척</translation>
  </message>
  <message>
   <source>none</source>
   <translation>없음</translation>
  </message>
  <message>
   <source>The network has no redundancy (0 degrees of freedom), so nothing could be tested. The errors shown rest on {weights} alone.</source>
   <translation>망에 잉여관측이 없어(자유도 0) 아무것도 검정하지 못했습니다. 표시된 오차의 유일한 근거: {weights}.</translation>
  </message>
  <message>
   <source>the stated covariances</source>
   <translation>입력 공분산</translation>
  </message>
  <message>
   <source>the error model</source>
   <translation>오차모델</translation>
  </message>
  <message>
   <source>The chi-square test passed: variance factor {factor:.3f}, within {low:.3f} to {high:.3f}, with {dof} degrees of freedom.</source>
   <translation>카이제곱 검정을 통과했습니다. 사후분산인자 {factor:.3f}, 채택 범위 {low:.3f}~{high:.3f}, 자유도 {dof}.</translation>
  </message>
  <message>
   <source>The baselines fit exactly, as computed ones would, so errors are a priori.</source>
   <translation>기선이 계산으로 만든 값처럼 정확히 일치하므로 오차는 사전분산 기준입니다.</translation>
  </message>
  <message>
   <source>No baseline is flagged as an outlier (tau above {critical:.2f}).</source>
   <translation>과대오차(타우 {critical:.2f} 초과)로 판정된 기선이 없습니다.</translation>
  </message>
  <message>
   <source>No observation is flagged as an outlier (tau above {critical:.2f}).</source>
   <translation>과대오차로 표시된 관측값이 없습니다 (타우 {critical:.2f} 초과).</translation>
  </message>
  <message>
   <source>{stations} stations and {baselines} baselines, as a free network over {count} stations.</source>
   <translation>측점 {stations}점, 기선 {baselines}개. {count}점을 기준으로 한 자유망조정입니다.</translation>
  </message>
  <message>
   <source>{stations} stations and {baselines} baselines, placed by the observed positions.</source>
   <translation>측점 {stations}점, 기선 {baselines}개. 망의 위치는 위치 관측값으로 정했습니다.</translation>
  </message>
  <message>
   <source>{stations} stations and {baselines} baselines, minimally constrained at {names}.</source>
   <translation>측점 {stations}점, 기선 {baselines}개. 최소제약조정의 고정점: {names}.</translation>
  </message>
  <message>
   <source>{stations} stations and {baselines} baselines, with {count} held: {names}.</source>
   <translation>측점 {stations}점, 기선 {baselines}개. 고정점 {count}점: {names}.</translation>
  </message>
  <message>
   <source>Accuracy at {confidence:g} % ({variance}): on average {mean_h:.1f} mm horizontally (semi-major axis) and {mean_v:.1f} mm vertically; at worst {max_h:.1f} mm ({worst_h}) and {max_v:.1f} mm ({worst_v}).</source>
   <translation>정확도(신뢰수준 {confidence:g} %, {variance}): 평균은 수평(장반경) {mean_h:.1f} mm, 수직 {mean_v:.1f} mm이고, 최대는 수평 {max_h:.1f} mm({worst_h}), 수직 {max_v:.1f} mm({worst_v})입니다.</translation>
  </message>
  <message>
   <source>Accuracy at {confidence:g} % ({variance}): on average {mean_v:.1f} mm vertically; at worst {max_v:.1f} mm ({worst_v}).</source>
   <translation>{confidence:g} % 정확도 ({variance}): 수직 평균 {mean_v:.1f} mm, 최대 {max_v:.1f} mm ({worst_v}).</translation>
  </message>
  <message>
   <source>Accuracy at {confidence:g} % ({variance}): on average {mean_h:.1f} mm horizontally (semi-major axis); at worst {max_h:.1f} mm ({worst_h}).</source>
   <translation>{confidence:g} % 정확도 ({variance}): 수평(장반경) 평균 {mean_h:.1f} mm, 최대 {max_h:.1f} mm ({worst_h}).</translation>
  </message>
  <message>
   <source>Every station is within the tolerances.</source>
   <translation>모든 측점이 허용범위 이내입니다.</translation>
  </message>
  <message>
   <source>Baselines that nothing checks, so that a blunder would go unseen: {count} ({names}).</source>
   <translation>점검되지 않아 과대오차가 있어도 드러나지 않는 기선: {count}개({names}).</translation>
  </message>
  <message>
   <source>Not adjusted, because no enabled baseline observes them: {names}.</source>
   <translation>사용 중인 기선으로 관측되지 않아 조정하지 않은 측점: {names}.</translation>
  </message>
  <message>
   <source>Not adjusted, because nothing in use observes them: {names}.</source>
   <translation>사용 중인 관측이 없어 조정하지 않은 측점: {names}.</translation>
  </message>
  <message>
   <source>The accuracies include the sigmas that the held control states.</source>
   <translation>정확도에는 고정한 기지점의 표준편차가 포함되어 있습니다.</translation>
  </message>
  <message>
   <source>The accuracies are relative to the control that is taken as exact: {names}.</source>
   <translation>정확도는 오차가 없다고 본 다음 기지점에 대한 상대값입니다: {names}.</translation>
  </message>
  <message>
   <source>This is a plan: the figures are those to expect, with {dof} degrees of freedom.</source>
   <translation>관측계획이므로 수치는 예상값입니다. 자유도는 {dof}입니다.</translation>
  </message>
  <message>
   <source>With no redundancy, nothing could be tested.</source>
   <translation>잉여관측이 없어 아무것도 검정할 수 없습니다.</translation>
  </message>
  <message>
   <source>{count} further baselines are proposed. They bring the largest station error (one sigma, 3D) from {before:.1f} mm to {after:.1f} mm.</source>
   <translation>추가 기선 {count}개를 제안합니다. 최대 측점 오차(1σ, 3차원)가 {before:.1f} mm에서 {after:.1f} mm로 줄어듭니다.</translation>
  </message>
  <message>
   <source>Error model: {model}.</source>
   <translation>오차모델: {model}.</translation>
  </message>
  <message>
   <source>{count} rows keep their stated covariances: this model does not apply to observed positions, or to solutions such as SINEX files.</source>
   <translation>{count}개 행은 입력 공분산을 그대로 씁니다. 이 모델은 관측 위치나 SINEX 파일 같은 해에는 적용되지 않습니다.</translation>
  </message>
  <message>
   <source>Error model: the stated covariances, as they are.</source>
   <translation>오차모델: 입력 공분산 그대로.</translation>
  </message>
  <message>
   <source>Estimated error model: {model}. Standard errors: {errors}.</source>
   <translation>추정한 오차모델: {model}. 표준오차: {errors}.</translation>
  </message>
  <message>
   <source>Group {name}: {model} (standard errors {error_h:.3f} and {error_v:.3f}).</source>
   <translation>그룹 {name}: {model}(표준오차 {error_h:.3f}, {error_v:.3f}).</translation>
  </message>
  <message>
   <source>The automatic error model was estimated from the residuals.</source>
   <translation>자동 오차모델을 잔차로부터 추정했습니다.</translation>
  </message>
  <message>
   <source>One loop is too little to estimate errors from, so the usual ones are assumed: the default a + b·L, or the stated covariances where those are larger.</source>
   <translation>폐합환 하나로는 오차를 추정할 수 없어 보통의 오차를 가정했습니다. 기본 a + b·L을 쓰되 입력 공분산이 더 크면 그것을 씁니다.</translation>
  </message>
  <message>
   <source>There is no misfit to estimate errors from, so the stated covariances are kept and set-up errors are added. A baseline that states none gets the default a + b·L.</source>
   <translation>오차를 추정할 불일치가 없어 입력 공분산을 유지하고 설치 오차를 더했습니다. 공분산이 없는 기선에는 기본 a + b·L을 씁니다.</translation>
  </message>
  <message>
   <source>A baseline's whole error is about {model}.</source>
   <translation>기선 하나의 전체 오차는 대략 다음과 같습니다: {model}.</translation>
  </message>
  <message>
   <source>The errors are {flat:.1f} times those stated horizontally, and {up:.1f} vertically.</source>
   <translation>오차는 입력값에 비해 수평 {flat:.1f}배, 수직 {up:.1f}배입니다.</translation>
  </message>
  <message>
   <source>An occupation adds about {flat:.1f} mm along each horizontal axis and {up:.1f} mm up, which its baselines share.</source>
   <translation>설치 한 번마다 수평 각 축으로 약 {flat:.1f} mm, 수직으로 {up:.1f} mm의 오차가 더해지며, 그 기선들이 이를 공유합니다.</translation>
  </message>
  <message>
   <source>The sessions cannot show the error of an occupation, so {flat:.1f} mm along each horizontal axis and {up:.1f} mm up are assumed. Set CENTRING and ANTENNA_HEIGHT if you expect more.</source>
   <translation>세션으로는 설치 오차를 알 수 없어 수평 각 축 {flat:.1f} mm, 수직 {up:.1f} mm로 가정했습니다. 더 크다고 보면 CENTRING과 ANTENNA_HEIGHT를 입력하십시오.</translation>
  </message>
  <message>
   <source>Everything is in {target} already, and nothing changed.</source>
   <translation>모든 자료가 이미 {target} 기준이어서 바뀐 것이 없습니다.</translation>
  </message>
  <message>
   <source>Transformed to {target}. The largest change is {size:.1f} mm, at {name}.</source>
   <translation>{target} 기준으로 변환했습니다. 최대 변화량은 {name}의 {size:.1f} mm입니다.</translation>
  </message>
  <message>
   <source>{kind}, {count} in all: {route}. Changed by up to {size:.1f} mm.</source>
   <translation>{kind} {count}개: {route}. 최대 {size:.1f} mm 바뀌었습니다.</translation>
  </message>
  <message>
   <source>Each row keeps its own epoch. Give EPOCH to bring them to one.</source>
   <translation>각 행은 자신의 기준시점을 유지합니다. 하나로 맞추려면 EPOCH를 입력하십시오.</translation>
  </message>
  <message>
   <source>The route to and from KGD2002 is approximate. The 2011 Tohoku earthquake moved Korea 2 to 6 cm beyond the plate, and the control was republished in 2014. Tie positions to control.</source>
   <translation>KGD2002와의 변환은 근사적입니다. 2011년 동일본 대지진으로 한반도가 판 운동보다 2~6 cm 더 움직였고, 기준점 성과는 2014년에 재고시되었습니다. 위치는 기지점에 연결하십시오.</translation>
  </message>
  <message>
   <source>JGD2011 is taken as ITRF2008 at 2011.4, which holds in eastern Honshu. Elsewhere in Japan its coordinates are those of JGD2000: choose that as FRAME.</source>
   <translation>JGD2011을 2011.4 시점의 ITRF2008로 보며, 이는 혼슈 동부에만 해당합니다. 일본의 다른 지역은 JGD2000의 좌표와 같으므로 FRAME에 JGD2000을 선택하십시오.</translation>
  </message>
  <message>
   <source>Vectors</source>
   <translation>기선벡터</translation>
  </message>
  <message>
   <source>Observed positions</source>
   <translation>위치 관측값</translation>
  </message>
  <message>
   <source>Stations</source>
   <translation>측점</translation>
  </message>
  <message>
   <source>the published parameters from {source} to {target}</source>
   <translation>{source} → {target} 공표 변환계수</translation>
  </message>
  <message>
   <source>stations' own velocities</source>
   <translation>측점별 속도</translation>
  </message>
  <message>
   <source>marks at rest in {frame}</source>
   <translation>{frame}에서 정지한 표지</translation>
  </message>
  <message>
   <source>the motion of the plate {plate}</source>
   <translation>{plate} 판의 운동</translation>
  </message>
  <message>
   <source>{source} → {target}, by {means}</source>
   <translation>{source} → {target} ({means} 적용)</translation>
  </message>
  <message>
   <source>{frame} at {epoch}</source>
   <translation>{frame}({epoch} 시점)</translation>
  </message>
  <message>
   <source>No movement detected at the {total} stations compared.</source>
   <translation>비교한 측점 {total}개에서 변위가 검출되지 않았습니다.</translation>
  </message>
  <message>
   <source>Movement detected at {count} of {total} stations: {names}.</source>
   <translation>측점 {total}개 중 {count}개에서 변위가 검출되었습니다: {names}.</translation>
  </message>
  <message>
   <source>Smaller movements can go unseen. With {power:g} % probability, the test finds {flat:.1f} mm horizontally and {up:.1f} mm vertically at the median station, and at worst {worst_flat:.1f} mm and {worst_up:.1f} mm.</source>
   <translation>더 작은 변위는 놓칠 수 있습니다. {power:g} % 확률로 검출되는 변위는 중앙값이 수평 {flat:.1f} mm, 수직 {up:.1f} mm이고, 가장 불리한 측점에서는 {worst_flat:.1f} mm와 {worst_up:.1f} mm입니다.</translation>
  </message>
  <message>
   <source>Displacements are against these reference stations, {count} in all: {names}. A movement that they all share cannot be seen.</source>
   <translation>변위는 다음 참조점 {count}개를 기준으로 한 값입니다: {names}. 이들 모두에 공통인 움직임은 알 수 없습니다.</translation>
  </message>
  <message>
   <source>Both epochs were brought to {frame}, which changed vectors by up to {size:.1f} mm.</source>
   <translation>두 시기를 {frame} 기준으로 맞추었으며, 기선벡터가 최대 {size:.1f} mm 바뀌었습니다.</translation>
  </message>
  <message>
   <source>Left out as outliers: {names}.</source>
   <translation>과대오차로 제외함: {names}.</translation>
  </message>
  <message>
   <source>Weighted by the automatic error model.</source>
   <translation>자동 오차모델로 중량을 정했습니다.</translation>
  </message>
  <message>
   <source>The later baselines are dated before the earlier ones, so the displacements point backwards. Exchange the two.</source>
   <translation>이후 기선의 날짜가 이전 기선보다 앞서므로 변위의 방향이 반대입니다. 둘을 바꾸십시오.</translation>
  </message>
  <message>
   <source>Nothing checks these stations in one of the epochs, so a blunder such as a wrong antenna height would look just like their movement: {names}. Observe them again.</source>
   <translation>다음 측점은 한 시기에서 점검되지 않으므로, 안테나고 오류 같은 과대오차와 변위를 구별할 수 없습니다: {names}. 다시 관측하십시오.</translation>
  </message>
  <message>
   <source>The variance factors of the epochs differ by a factor of {ratio:.2f}, above {critical:.2f}, and were pooled all the same. The errors shown are less certain.</source>
   <translation>두 시기의 사후분산인자가 {ratio:.2f}배 차이로 임계값({critical:.2f}) 이상이지만 그대로 합동했습니다. 표시된 오차는 그만큼 덜 확실합니다.</translation>
  </message>
  <message>
   <source>These later baselines are in the earlier epoch too, which hides movement: {names}. Give each epoch only its own.</source>
   <translation>다음 이후 기선은 이전 관측에도 들어 있어 변위를 가립니다: {names}. 각 시기에는 그 시기의 기선만 입력하십시오.</translation>
  </message>
  <message>
   <source>The epochs could not be brought to one frame and date. A turning plate moves the outer stations by up to {rate:.1f} mm a year, which would pass for movement. Give the baselines the columns frame and epoch, and choose a PLATE.</source>
   <translation>두 시기를 하나의 기준좌표계와 시점으로 맞추지 못했습니다. 판의 회전으로 바깥쪽 측점이 해마다 최대 {rate:.1f} mm 움직이며, 이것이 변위로 보일 수 있습니다. 기선에 frame 열과 epoch 열을 넣고 PLATE를 선택하십시오.</translation>
  </message>
  <message>
   <source>Not compared, because only one epoch observes them or no reference station is connected to them: {names}.</source>
   <translation>한 시기에만 관측되었거나 참조점과 연결되지 않아 비교하지 않은 측점: {names}.</translation>
  </message>
  <message>
   <source>The global test of {count} stations failed: {statistic:.2f} exceeds {critical:.2f}.</source>
   <translation>측점 {count}개의 전체 검정에 불합격했습니다: 통계량 {statistic:.2f}, 임계값 {critical:.2f}.</translation>
  </message>
  <message>
   <source>The global test of {count} stations passed: {statistic:.2f}, limit {critical:.2f}.</source>
   <translation>측점 {count}개의 전체 검정에 합격했습니다: 통계량 {statistic:.2f}, 임계값 {critical:.2f}.</translation>
  </message>
  <message>
   <source>No two reference stations agree, so nothing tells which of them moved, and all are marked. Displacements are against {names}. Name a station that is known not to have moved in REFERENCE_STATIONS.</source>
   <translation>서로 일치하는 참조점이 없어 어느 점이 움직였는지 알 수 없으므로 모두 표시했습니다. 변위는 {names} 측점 기준입니다. 움직이지 않은 것이 확실한 측점을 REFERENCE_STATIONS에 지정하십시오.</translation>
  </message>
  <message>
   <source>Only {kept} of {offered} reference stations agree with each other, and they may be the ones that moved. Name those on firm ground in REFERENCE_STATIONS.</source>
   <translation>참조점 {offered}개 중 {kept}개만 서로 일치하며, 오히려 이들이 움직였을 수도 있습니다. 견고한 지반의 측점을 REFERENCE_STATIONS에 지정하십시오.</translation>
  </message>
  <message>
   <source>Not tested, for want of a second reference station: {names}. Its own movement would show at all the others.</source>
   <translation>두 번째 참조점이 없어 검정하지 못한 측점: {names}. 이 점이 움직였다면 다른 모든 측점에 변위로 나타납니다.</translation>
  </message>
  <message>
   <source>These stations moved as one block: {names}. The observations cannot tell that from the reference stations moving the other way. If the block is the firm ground, name it in REFERENCE_STATIONS.</source>
   <translation>다음 측점은 한 덩어리로 움직였습니다: {names}. 관측만으로는 참조점들이 반대로 움직인 경우와 구별할 수 없습니다. 이 덩어리가 견고한 지반이라면 REFERENCE_STATIONS에 지정하십시오.</translation>
  </message>
  <message>
   <source>The reference stations fail the global test, although no single one stands out. Several may have moved a little, or CENTRING and ANTENNA_HEIGHT are too small.</source>
   <translation>두드러지는 측점은 없으나 참조점들이 전체 검정에 불합격했습니다. 여러 점이 조금씩 움직였거나 CENTRING과 ANTENNA_HEIGHT가 너무 작을 수 있습니다.</translation>
  </message>
  <message>
   <source>The epochs agree far better than their errors allow, so the test misses more than it should. Check that they share no observations; on pillars, set CENTRING and ANTENNA_HEIGHT to 0.</source>
   <translation>두 시기가 오차에 비해 지나치게 잘 일치하므로 검정이 필요 이상으로 둔합니다. 같은 관측값을 공유하지 않는지 확인하고, 강제구심 관측대라면 CENTRING과 ANTENNA_HEIGHT를 0으로 하십시오.</translation>
  </message>
  <message>
   <source>Nothing checks its covariances. A processor's are usually too small, which makes noise look like movement. Apply an error model first, or add sessions.</source>
   <translation>공분산을 점검할 잉여 관측이 없습니다. 기선해석 프로그램의 공분산은 대개 너무 작아 잡음이 변위처럼 보입니다. 먼저 오차모델을 적용하거나 세션을 추가하십시오.</translation>
  </message>
  <message>
   <source>slope distances</source>
   <translation>사거리</translation>
  </message>
  <message>
   <source>directions</source>
   <translation>방향</translation>
  </message>
  <message>
   <source>angles</source>
   <translation>수평각</translation>
  </message>
  <message>
   <source>zenith angles</source>
   <translation>천정각</translation>
  </message>
  <message>
   <source>astronomic azimuths</source>
   <translation>천문방위각</translation>
  </message>
  <message>
   <source>geodetic azimuths</source>
   <translation>측지방위각</translation>
  </message>
  <message>
   <source>levelled differences</source>
   <translation>수준 고저차</translation>
  </message>
  <message>
   <source>ellipsoidal heights</source>
   <translation>타원체고</translation>
  </message>
  <message>
   <source>elevations</source>
   <translation>표고</translation>
  </message>
  <message>
   <source>vertical angles</source>
   <translation>연직각</translation>
  </message>
  <message>
   <source>horizontal distances</source>
   <translation>수평거리</translation>
  </message>
  <message>
   <source>chords</source>
   <translation>현 길이</translation>
  </message>
  <message>
   <source>ellipsoidal distances</source>
   <translation>타원체면 거리</translation>
  </message>
  <message>
   <source>sea-level distances</source>
   <translation>평균해면 거리</translation>
  </message>
  <message>
   <source>grid azimuths</source>
   <translation>도북방위각</translation>
  </message>
  <message>
   <source>latitudes</source>
   <translation>위도</translation>
  </message>
  <message>
   <source>longitudes</source>
   <translation>경도</translation>
  </message>
  <message>
   <source>Observations in use: {kinds}.</source>
   <translation>사용 중인 관측값: {kinds}.</translation>
  </message>
  <message>
   <source>Only the height is adjusted, at {count} stations: {names}.</source>
   <translation>측점 {count}개는 높이만 조정합니다: {names}.</translation>
  </message>
  <message>
   <source>Only the horizontal position is adjusted, at {count} stations: {names}.</source>
   <translation>측점 {count}개는 수평 위치만 조정합니다: {names}.</translation>
  </message>
  <message>
   <source>Observations that nothing checks: {count} ({names}).</source>
   <translation>점검되지 않는 관측값: {count}개 ({names}).</translation>
  </message>
  <message>
   <source>Variance factors by kind: {factors}.</source>
   <translation>종류별 사후분산인자: {factors}.</translation>
  </message>
  <message>
   <source>The sigmas of each kind were scaled to its residuals: {factors}.</source>
   <translation>종류별 표준편차를 잔차에 맞게 조정했습니다: {factors}.</translation>
  </message>
  <message>
   <source>Observations that were already switched off: {count} ({names}).</source>
   <translation>이미 사용 해제된 관측값: {count}개 ({names}).</translation>
  </message>
  <message>
   <source>Observations removed as outliers: {count} of {total}: {names}.</source>
   <translation>과대오차로 제거한 관측값: {total}개 중 {count}개: {names}.</translation>
  </message>
  <message>
   <source>{failed} of {total} levelling loops and repeated lines exceed their limit.</source>
   <translation>수준 폐합환과 왕복 노선 {total}개 중 {failed}개가 허용범위를 넘습니다.</translation>
  </message>
  <message>
   <source>A wrong observation in a traverse or a levelled line that only this control checks looks just the same, so check those too.</source>
   <translation>이 기지점으로만 점검되는 트래버스나 수준 노선의 관측값이 틀려도 똑같이 나타나므로 그 관측값도 확인하십시오.</translation>
  </message>
  <message>
   <source>Look them up in the field notes, or observe again. Then switch off the wrong one, or name the right ones in KEEP_OBSERVATIONS or KEEP_BASELINES.</source>
   <translation>야장에서 확인하거나 다시 관측하십시오. 그런 다음 틀린 것을 사용 해제하거나 맞는 것을 KEEP_OBSERVATIONS 또는 KEEP_BASELINES에 지정하십시오.</translation>
  </message>
  <message>
   <source>Baselines and observations disagree</source>
   <translation>기선과 지상 관측값이 맞지 않음</translation>
  </message>
  <message>
   <source>These disagree with the rest, but the network cannot do without them: {suspects}.</source>
   <translation>다음은 나머지와 맞지 않지만 망에서 뺄 수 없습니다: {suspects}.</translation>
  </message>
  <message>
   <source>Check their antenna heights, instrument heights and marks, or observe again.</source>
   <translation>안테나고, 기계고, 표지를 확인하거나 다시 관측하십시오.</translation>
  </message>
  <message>
   <source>Most observations of a kind were removed here</source>
   <translation>이 측점에서 한 종류의 관측값이 대부분 제거됨</translation>
  </message>
  <message>
   <source>Most observations of a kind at {stations} were removed: {suspects}.</source>
   <translation>{stations} 측점에서 한 종류의 관측값이 대부분 제거되었습니다: {suspects}.</translation>
  </message>
  <message>
   <source>They may be right and the rest wrong. Check the mark, and the heights of the antenna and the instrument there.</source>
   <translation>제거된 쪽이 맞고 나머지가 틀렸을 수 있습니다. 그곳의 표지, 안테나고, 기계고를 확인하십시오.</translation>
  </message>
  <message>
   <source>Take them out of KEEP_OBSERVATIONS or KEEP_BASELINES, or observe them again.</source>
   <translation>KEEP_OBSERVATIONS 또는 KEEP_BASELINES에서 빼거나 다시 관측하십시오.</translation>
  </message>
  <message>
   <source>Observations flagged as outliers: {rows}. Worst first: {suspects}.</source>
   <translation>과대오차로 표시된 관측값: {rows}개. 나쁜 순서: {suspects}.</translation>
  </message>
  <message>
   <source>Check the worst, or use “Run the whole procedure”, which also tests the control.</source>
   <translation>가장 나쁜 것을 확인하거나, 기지점도 검정하는 전체 절차를 실행하십시오.</translation>
  </message>
  <message>
   <source>The chi-square test failed: variance factor {factor:.3f}, above {high:.3f}, with {dof} degrees of freedom. The worst are {suspects}.</source>
   <translation>카이제곱 검정을 통과하지 못했습니다. 사후분산인자 {factor:.3f}, 상한 {high:.3f}, 자유도 {dof}. 가장 나쁜 관측값: {suspects}.</translation>
  </message>
  <message>
   <source>The sigmas are too large. Correct them, or let the whole procedure estimate them.</source>
   <translation>표준편차가 너무 큽니다. 수정하거나 전체 절차에서 추정하게 하십시오.</translation>
  </message>
  <message>
   <source>Not checked by another observation</source>
   <translation>다른 관측으로 점검되지 않음</translation>
  </message>
  <message>
   <source>Stations that one wrong observation would move unseen: {count} ({stations}).</source>
   <translation>관측값 하나가 틀려도 드러나지 않고 움직일 측점: {count}개 ({stations}).</translation>
  </message>
  <message>
   <source>Observe them again from another station, or close their lines into loops.</source>
   <translation>다른 측점에서 다시 관측하거나 노선을 폐합하십시오.</translation>
  </message>
  <message>
   <source>Much rougher than stated</source>
   <translation>입력 표준편차보다 훨씬 거칢</translation>
  </message>
  <message>
   <source>The {name} scatter {factor:.1f} times as much as stated. The worst: {suspects}.</source>
   <translation>{name} 관측값의 산포가 입력 표준편차의 {factor:.1f}배입니다. 가장 나쁜 관측값: {suspects}.</translation>
  </message>
  <message>
   <source>The accuracies allow for that. Check their sigmas or the instrument settings, their units, and the heights of instruments and targets.</source>
   <translation>정확도에는 이를 반영했습니다. 표준편차나 장비 설정, 단위, 기계고와 목표고를 확인하십시오.</translation>
  </message>
  <message>
   <source>Levelling loops over their limit</source>
   <translation>허용범위를 넘는 수준 폐합환</translation>
  </message>
  <message>
   <source>{failed} of {total} levelling loops and repeated lines miss by more than their sigmas allow. Most involved: {suspects}.</source>
   <translation>수준 폐합환과 왕복 노선 {total}개 중 {failed}개의 폐합차가 표준편차로 허용되는 크기를 넘습니다. 가장 많이 관련된 노선: {suspects}.</translation>
  </message>
  <message>
   <source>Level these again, or correct their sigmas or LEVEL_SIGMA.</source>
   <translation>이 노선을 다시 수준측량하거나 표준편차 또는 LEVEL_SIGMA를 수정하십시오.</translation>
  </message>
  <message>
   <source>Heights mixed without a geoid model</source>
   <translation>지오이드 모델 없이 높이를 혼합함</translation>
  </message>
  <message>
   <source>Levelling and zenith angles follow the geoid, whose slope here was not given. Over these {extent:.1f} km, a slope of 5 cm a kilometre would put heights {size:.0f} mm out, and the accuracies do not include that.</source>
   <translation>수준측량과 천정각은 지오이드를 따르지만 이곳의 지오이드 경사가 주어지지 않았습니다. 이 {extent:.1f} km 범위에서 경사가 1 km당 5 cm라면 높이가 {size:.0f} mm 어긋나며, 정확도에는 이것이 포함되지 않습니다.</translation>
  </message>
  <message>
   <source>Give a GEOID grid, or a column geoid_h for every station.</source>
   <translation>GEOID 격자를 지정하거나 모든 측점에 geoid_h 열을 입력하십시오.</translation>
  </message>
  <message>
   <source>Distances reduced to sea level</source>
   <translation>거리를 평균해면으로 환산함</translation>
  </message>
  <message>
   <source>Without a geoid, distances were reduced to sea level and not to the ellipsoid. A geoid height of 50 m makes that {ppm:.0f} ppm, or {size:.0f} mm on the longest.</source>
   <translation>지오이드가 없어 거리를 타원체면이 아닌 평균해면으로 환산했습니다. 지오이드고가 50 m이면 {ppm:.0f} ppm, 가장 긴 거리에서 {size:.0f} mm의 차이가 납니다.</translation>
  </message>
  <message>
   <source>Give a GEOID grid or GEOID_HEIGHT.</source>
   <translation>GEOID 격자 또는 GEOID_HEIGHT를 지정하십시오.</translation>
  </message>
  <message>
   <source>Distances reduced from a height of zero</source>
   <translation>높이 0에서 잰 거리로 간주함</translation>
  </message>
  <message>
   <source>No height is known at or near these stations, so their distances were taken as measured on the ellipsoid: {stations}. Each 64 m of height makes 10 ppm.</source>
   <translation>다음 측점과 그 주변의 높이를 알 수 없어 거리를 타원체면에서 잰 것으로 간주했습니다: {stations}. 높이 64 m마다 10 ppm의 차이가 납니다.</translation>
  </message>
  <message>
   <source>Give at least one of them a rough height.</source>
   <translation>그중 적어도 한 점에 개략 높이를 입력하십시오.</translation>
  </message>
  <message>
   <source>Passed</source>
   <translation>합격</translation>
  </message>
  <message>
   <source>Passed with reservations</source>
   <translation>조건부 합격</translation>
  </message>
  <message>
   <source>Not passed</source>
   <translation>불합격</translation>
  </message>
  <message>
   <source>Not tested</source>
   <translation>검정하지 않음</translation>
  </message>
  <message>
   <source>a posteriori</source>
   <translation>사후분산 기준</translation>
  </message>
  <message>
   <source>a priori</source>
   <translation>사전분산 기준</translation>
  </message>
  <message>
   <source>The model was fitted to these residuals, so a chi-square test passed afterwards is no independent check.</source>
   <translation>모델을 이 잔차에 맞추어 추정했으므로, 그 뒤에 카이제곱 검정을 통과해도 독립적인 검증은 아닙니다.</translation>
  </message>
  <message>
   <source>Passed: every test passed.</source>
   <translation>합격: 모든 검정을 통과했습니다.</translation>
  </message>
  <message>
   <source>Passed with reservations. Read them before you sign.</source>
   <translation>조건부 합격입니다. 서명하기 전에 유보 사항을 읽으십시오.</translation>
  </message>
  <message>
   <source>Not passed. Do not rely on this result before the failures are settled.</source>
   <translation>불합격입니다. 불합격 사유를 해결하기 전에는 이 결과를 신뢰하지 마십시오.</translation>
  </message>
  <message>
   <source>Not tested: nothing here checks anything else.</source>
   <translation>미검정: 서로를 점검하는 관측이 없습니다.</translation>
  </message>
  <message>
   <source>Do the observations agree with each other?</source>
   <translation>관측값이 서로 일치합니까?</translation>
  </message>
  <message>
   <source>Do they fit the control?</source>
   <translation>기지점과 부합합니까?</translation>
  </message>
  <message>
   <source>Do they meet the specification?</source>
   <translation>작업규정을 충족합니까?</translation>
  </message>
  <message>
   <source>Not tested in full; no rule failed.</source>
   <translation>일부 기준은 검정하지 못했으며, 불합격한 기준은 없습니다.</translation>
  </message>
  <message>
   <source>Yes.</source>
   <translation>예.</translation>
  </message>
  <message>
   <source>Yes, with reservations.</source>
   <translation>예, 다만 유보 사항이 있습니다.</translation>
  </message>
  <message>
   <source>No.</source>
   <translation>아니요.</translation>
  </message>
  <message>
   <source>Not tested.</source>
   <translation>검정하지 않았습니다.</translation>
  </message>
  <message>
   <source>Impossible height</source>
   <translation>불가능한 높이</translation>
  </message>
  <message>
   <source>The heights run from {low:.0f} to {high:.0f} m, which is not on the ground: {stations}.</source>
   <translation>높이가 {low:.0f} m에서 {high:.0f} m에 이르러 지표면 위에 있지 않습니다: {stations}.</translation>
  </message>
  <message>
   <source>Check that dx, dy and dz are geocentric and in that order, and the control's position and units.</source>
   <translation>dx, dy, dz가 지심좌표 성분이고 그 순서인지, 기지점의 위치와 단위가 맞는지 확인하십시오.</translation>
  </message>
  <message>
   <source>Very steep baselines</source>
   <translation>경사가 매우 급한 기선</translation>
  </message>
  <message>
   <source>Half the long baselines climb by {slope:.0f}° or more, such as {suspects}.</source>
   <translation>장기선의 절반이 {slope:.0f}° 이상 기울어 있습니다. 예: {suspects}.</translation>
  </message>
  <message>
   <source>Unless the ground is that steep, check that dx, dy and dz are geocentric and in that order.</source>
   <translation>지형이 그만큼 가파르지 않다면 dx, dy, dz가 지심좌표 성분이고 그 순서인지 확인하십시오.</translation>
  </message>
  <message>
   <source>In a loop that does not close</source>
   <translation>폐합되지 않는 환에 속함</translation>
  </message>
  <message>
   <source>The only loop, through {stations}, misses by {size:.3f} m, and no side can be singled out: {suspects}.</source>
   <translation>{stations} 측점을 지나는 유일한 폐합환의 폐합차가 {size:.3f} m이며, 어느 변이 원인인지 가릴 수 없습니다: {suspects}.</translation>
  </message>
  <message>
   <source>Check their antenna heights and processing, or observe them again. If such errors are usual for this work, give the error model (A_H to B_V).</source>
   <translation>안테나고와 기선해석을 확인하거나 다시 관측하십시오. 이 작업에서 보통 있는 오차라면 오차모델(A_H ~ B_V)을 입력하십시오.</translation>
  </message>
  <message>
   <source>Outliers remain</source>
   <translation>과대오차가 남아 있음</translation>
  </message>
  <message>
   <source>The limit of {limit} removals was reached, and these still fail: {suspects}.</source>
   <translation>제거 한도 {limit}개에 이르렀고, 다음은 여전히 불합격입니다: {suspects}.</translation>
  </message>
  <message>
   <source>Look for a common cause, such as one day, receiver or unit. Raise MAX_SHARE only if the data are known to be poor.</source>
   <translation>같은 날, 수신기, 단위 같은 공통 원인을 찾으십시오. 자료의 품질이 낮다고 알려진 경우에만 MAX_SHARE를 높이십시오.</translation>
  </message>
  <message>
   <source>Errors too large for GNSS</source>
   <translation>GNSS로 보기에 너무 큰 오차</translation>
  </message>
  <message>
   <source>The estimated errors are far above the usual ones, and have probably absorbed a blunder. The worst baselines are {suspects}.</source>
   <translation>추정한 오차가 보통보다 훨씬 커서 과대오차를 흡수한 것으로 보입니다. 가장 나쁜 기선: {suspects}.</translation>
  </message>
  <message>
   <source>Check or observe these again. If such errors are usual for this work, give the error model (A_H to B_V).</source>
   <translation>이 기선을 확인하거나 다시 관측하십시오. 이 작업에서 보통 있는 오차라면 오차모델(A_H ~ B_V)을 입력하십시오.</translation>
  </message>
  <message>
   <source>Observations contradict each other by {size:.3f} m</source>
   <translation>관측값이 서로 {size:.3f} m 어긋남</translation>
  </message>
  <message>
   <source>In doubt by {size:.3f} m: {stations}. {first} was switched off, but the data cannot tell it from {others}.</source>
   <translation>{size:.3f} m만큼 불확실한 측점: {stations}. {first} 관측을 사용 해제했지만, 자료만으로는 {others} 관측과 구별할 수 없습니다.</translation>
  </message>
  <message>
   <source>Look up their marks and antenna heights in the field sheets, or observe again. Then switch off the wrong one, or name the right ones in KEEP_BASELINES.</source>
   <translation>야장에서 표지와 안테나고를 확인하거나 다시 관측하십시오. 그런 다음 잘못된 것을 사용 해제하거나 옳은 것을 KEEP_BASELINES에 지정하십시오.</translation>
  </message>
  <message>
   <source>Rests on your choice between observations {size:.3f} m apart</source>
   <translation>{size:.3f} m 어긋난 관측값 중 사용자의 선택에 따름</translation>
  </message>
  <message>
   <source>By your choice {first} was switched off and {others} kept. The other choice would move {stations} by up to {size:.3f} m.</source>
   <translation>사용자의 선택에 따라 {first} 관측을 사용 해제하고 {others} 관측을 유지했습니다. 달리 선택하면 {stations} 측점이 최대 {size:.3f} m 움직입니다.</translation>
  </message>
  <message>
   <source>Record why, or observe again.</source>
   <translation>이유를 기록하거나 다시 관측하십시오.</translation>
  </message>
  <message>
   <source>Another removal would fit as well</source>
   <translation>다른 것을 제거해도 똑같이 맞음</translation>
  </message>
  <message>
   <source>Other removals would fit the baselines as well as these: {suspects}. The control decides between them, or no station would move beyond its accuracy.</source>
   <translation>다음 대신 다른 것을 제거해도 기선에 똑같이 맞습니다: {suspects}. 기지점으로 가릴 수 있거나, 정확도를 넘어 움직이는 측점이 없습니다.</translation>
  </message>
  <message>
   <source>The reason field names the others; look them up if you need the cause.</source>
   <translation>reason 필드에 나머지가 적혀 있습니다. 원인이 필요하면 확인하십시오.</translation>
  </message>
  <message>
   <source>In doubt by {size:.3f} m: {stations}. {rows} baselines that agree with each other were removed, and {stayed} stayed; each set may be one occupation. Removed: {suspects}.</source>
   <translation>{size:.3f} m만큼 불확실한 측점: {stations}. 서로 일치하는 기선 {rows}개를 제거했고 {stayed}개가 남았는데, 각각 한 번의 설치일 수 있습니다. 제거한 기선: {suspects}.</translation>
  </message>
  <message>
   <source>Look up the mark and antenna heights in the field sheets, or give the sessions. Then switch off the wrong baselines, or name the right ones in KEEP_BASELINES.</source>
   <translation>야장에서 표지와 안테나고를 확인하거나 세션을 입력하십시오. 그런 다음 잘못된 기선을 사용 해제하거나 옳은 기선을 KEEP_BASELINES에 지정하십시오.</translation>
  </message>
  <message>
   <source>Beside an outlier that was kept</source>
   <translation>유지한 과대오차에 인접함</translation>
  </message>
  <message>
   <source>These fail the test, and distort the result because you kept them: {suspects}.</source>
   <translation>다음은 검정에 불합격했으나 유지하도록 지정되어 결과를 왜곡합니다: {suspects}.</translation>
  </message>
  <message>
   <source>Take them out of KEEP_BASELINES, or observe them again.</source>
   <translation>KEEP_BASELINES에서 빼거나 다시 관측하십시오.</translation>
  </message>
  <message>
   <source>Flagged as outliers</source>
   <translation>과대오차로 표시됨</translation>
  </message>
  <message>
   <source>Baselines flagged as outliers: {rows}. Worst first: {suspects}.</source>
   <translation>과대오차로 표시된 기선: {rows}개. 나쁜 순서: {suspects}.</translation>
  </message>
  <message>
   <source>Check the worst, or use “Run the whole procedure”, which tells bad baselines from bad control.</source>
   <translation>가장 나쁜 것을 확인하거나, 불량 기선과 불량 기지점을 가려 주는 전체 절차를 실행하십시오.</translation>
  </message>
  <message>
   <source>Residuals too large</source>
   <translation>잔차가 너무 큼</translation>
  </message>
  <message>
   <source>The chi-square test failed: variance factor {factor:.3f}, above {high:.3f}, with {dof} degrees of freedom. The worst baselines are {suspects}.</source>
   <translation>카이제곱 검정 불합격: 사후분산인자 {factor:.3f}, 상한 {high:.3f}, 자유도 {dof}. 가장 나쁜 기선: {suspects}.</translation>
  </message>
  <message>
   <source>Look for outliers, optimistic covariances or bad control: the whole procedure with the automatic error model does all three.</source>
   <translation>과대오차, 지나치게 작은 공분산, 불량 기지점을 찾으십시오. 자동 오차모델로 전체 절차를 실행하면 세 가지를 모두 점검합니다.</translation>
  </message>
  <message>
   <source>Residuals too small</source>
   <translation>잔차가 너무 작음</translation>
  </message>
  <message>
   <source>The chi-square test failed: variance factor {factor:.3f}, below {low:.3f}, with {dof} degrees of freedom.</source>
   <translation>카이제곱 검정 불합격: 사후분산인자 {factor:.3f}, 하한 {low:.3f}, 자유도 {dof}.</translation>
  </message>
  <message>
   <source>The baselines agree better than their covariances claim. Check whether they were derived from each other, or use the automatic error model.</source>
   <translation>기선이 공분산에 비해 지나치게 잘 일치합니다. 서로에게서 유도한 기선인지 확인하거나 자동 오차모델을 사용하십시오.</translation>
  </message>
  <message>
   <source>Closures over the tolerance</source>
   <translation>허용범위를 넘는 폐합차</translation>
  </message>
  <message>
   <source>Among the baselines in use, {failed} of {total} loops and repeats exceed the closure tolerance. Most involved: {suspects}.</source>
   <translation>사용 중인 기선의 폐합환과 중복기선 {total}개 중 {failed}개가 폐합차 허용범위를 넘습니다. 가장 많이 관련된 기선: {suspects}.</translation>
  </message>
  <message>
   <source>Observe these again if the tolerance binds you; otherwise set that of your own specification (TOLERANCE_MM, TOLERANCE_PPM).</source>
   <translation>이 허용범위를 지켜야 한다면 다시 관측하고, 그렇지 않으면 해당 작업규정의 허용범위(TOLERANCE_MM, TOLERANCE_PPM)를 입력하십시오.</translation>
  </message>
  <message>
   <source>Not checked by a second occupation</source>
   <translation>두 번째 설치로 점검되지 않음</translation>
  </message>
  <message>
   <source>Stations that a wrong mark, antenna height or baseline would move unseen: {count} ({stations}).</source>
   <translation>표지, 안테나고, 기선이 잘못되어도 드러나지 않는 측점: {count}개({stations}).</translation>
  </message>
  <message>
   <source>Occupy them, or the station that they hang on, again in another session.</source>
   <translation>이 측점이나 이 측점이 매달린 측점에 다른 세션에서 다시 설치하여 관측하십시오.</translation>
  </message>
  <message>
   <source>Duplicates count twice</source>
   <translation>복사본이 두 번 반영됨</translation>
  </message>
  <message>
   <source>Duplicates of other rows count twice, so the errors are too small: {suspects}.</source>
   <translation>다른 행의 복사본이 두 번 반영되어 오차가 너무 작습니다: {suspects}.</translation>
  </message>
  <message>
   <source>Switch them off, or use “Run the whole procedure”, which does.</source>
   <translation>사용 해제하거나, 이를 자동으로 해제하는 전체 절차를 실행하십시오.</translation>
  </message>
  <message>
   <source>Sessions taken as independent</source>
   <translation>세션을 독립으로 간주함</translation>
  </message>
  <message>
   <source>{rows} baselines share a session and a station with another, but count as independent, so the errors may be too small at {stations}.</source>
   <translation>기선 {rows}개가 다른 기선과 세션 및 측점을 공유하지만 독립으로 취급되어 다음 측점의 오차가 너무 작을 수 있습니다: {stations}.</translation>
  </message>
  <message>
   <source>Use the automatic error model, which allows for occupations, or give CORRELATIONS.</source>
   <translation>설치 오차를 고려하는 자동 오차모델을 사용하거나 CORRELATIONS를 입력하십시오.</translation>
  </message>
  <message>
   <source>Independence assumed</source>
   <translation>독립으로 가정함</translation>
  </message>
  <message>
   <source>Baselines without a session count as independent, but these look as if several receivers ran together, so the errors may be too small at {stations}.</source>
   <translation>세션이 없는 기선은 독립으로 취급하지만, 여러 수신기로 동시에 관측한 것으로 보여 다음 측점의 오차가 너무 작을 수 있습니다: {stations}.</translation>
  </message>
  <message>
   <source>Add a column session, or the dates or times of the baselines.</source>
   <translation>session 열이나 기선의 날짜 또는 시각을 추가하십시오.</translation>
  </message>
  <message>
   <source>Half the control or more fails</source>
   <translation>기지점의 절반 이상이 불합격</translation>
  </message>
  <message>
   <source>{count} of {total} control stations fail, too many to trust the rest: {stations}.</source>
   <translation>기지점 {total}개 중 {count}개가 불합격이어서 나머지도 신뢰할 수 없습니다: {stations}.</translation>
  </message>
  <message>
   <source>Check the control's frame, epoch and kind of height. If it is just less precise, give its sigmas, or raise CONTROL_SIGMA_H and CONTROL_SIGMA_V.</source>
   <translation>기지점의 기준계, 기준시점, 높이의 종류를 확인하십시오. 정밀도가 낮을 뿐이라면 표준편차를 입력하거나 CONTROL_SIGMA_H와 CONTROL_SIGMA_V를 높이십시오.</translation>
  </message>
  <message>
   <source>The control falls into two groups</source>
   <translation>기지점이 두 무리로 나뉨</translation>
  </message>
  <message>
   <source>The released control stations agree with each other, so they could be the right ones: {stations} ({count} of {total}).</source>
   <translation>고정을 해제한 기지점이 서로 일치하므로 이쪽이 옳을 수도 있습니다: {stations}({total}개 중 {count}개).</translation>
  </message>
  <message>
   <source>Look up the source, frame and date of each group. Then hold only one, or name it in KEEP_CONTROL.</source>
   <translation>각 무리의 출처, 기준계, 날짜를 확인하십시오. 그런 다음 한 무리만 고정하거나 KEEP_CONTROL에 지정하십시오.</translation>
  </message>
  <message>
   <source>Control in conflict</source>
   <translation>서로 어긋나는 기지점</translation>
  </message>
  <message>
   <source>These control stations disagree, and there is too little control to tell which is wrong: {stations}.</source>
   <translation>다음 기지점이 서로 어긋나지만 기지점이 적어 어느 것이 잘못인지 가릴 수 없습니다: {stations}.</translation>
  </message>
  <message>
   <source>Check their coordinates, marks and antenna heights, and tie in more control; or name the one that you trust in KEEP_CONTROL.</source>
   <translation>좌표, 표지, 안테나고를 확인하고 기지점을 더 연결하거나, 신뢰하는 기지점을 KEEP_CONTROL에 지정하십시오.</translation>
  </message>
  <message>
   <source>Held, although it fails</source>
   <translation>불합격이지만 고정함</translation>
  </message>
  <message>
   <source>These fail against the other control, and distort the result because you kept them: {stations}.</source>
   <translation>다음은 다른 기지점과 맞지 않으나 유지하도록 지정되어 결과를 왜곡합니다: {stations}.</translation>
  </message>
  <message>
   <source>Take them out of KEEP_CONTROL, or give them their real sigmas.</source>
   <translation>KEEP_CONTROL에서 빼거나 실제 표준편차를 입력하십시오.</translation>
  </message>
  <message>
   <source>Held by your choice</source>
   <translation>사용자의 선택으로 고정함</translation>
  </message>
  <message>
   <source>The control disagrees, and the result rests on your choice of {stations}.</source>
   <translation>기지점이 서로 어긋나며, 결과는 사용자가 선택한 {stations} 기지점에 따릅니다.</translation>
  </message>
  <message>
   <source>Record why, or tie in more control.</source>
   <translation>이유를 기록하거나 기지점을 더 연결하십시오.</translation>
  </message>
  <message>
   <source>Suspect control, released</source>
   <translation>의심 기지점, 고정 해제됨</translation>
  </message>
  <message>
   <source>Control that misses the rest by up to {size:.3f} m was released: {stations}.</source>
   <translation>나머지와 최대 {size:.3f} m 어긋나는 기지점의 고정을 해제했습니다: {stations}.</translation>
  </message>
  <message>
   <source>Check its published coordinates, its mark and its antenna heights, and tell its keeper.</source>
   <translation>고시성과, 표지, 안테나고를 확인하고 관리 기관에 알리십시오.</translation>
  </message>
  <message>
   <source>Control released earlier</source>
   <translation>이전에 해제된 기지점</translation>
  </message>
  <message>
   <source>Published control that is not held, or not wholly, in this run: {stations}.</source>
   <translation>이번 실행에서 고정하지 않거나 일부만 고정하는 기지점: {stations}.</translation>
  </message>
  <message>
   <source>You or an earlier run released it, and the report says why. To hold it where it was published, undo that decision or set its fixed column.</source>
   <translation>사용자나 이전 실행이 고정을 해제했으며 그 이유는 보고서에 있습니다. 고시성과에 고정하려면 그 결정을 취소하거나 fixed 열을 설정하십시오.</translation>
  </message>
  <message>
   <source>Control less precise than assumed</source>
   <translation>가정보다 정밀도가 낮은 기지점</translation>
  </message>
  <message>
   <source>As a whole, the control that is held misses by {ratio:.1f} times its allowed uncertainty. Worst first: {stations}.</source>
   <translation>고정한 기지점이 전체적으로 허용 불확실도의 {ratio:.1f}배만큼 어긋납니다. 나쁜 순서: {stations}.</translation>
  </message>
  <message>
   <source>Give its real sigmas, so that they reach the accuracies; or estimate rotation and scale.</source>
   <translation>정확도에 반영되도록 실제 표준편차를 입력하거나 회전과 축척을 추정하십시오.</translation>
  </message>
  <message>
   <source>Little control</source>
   <translation>기지점 부족</translation>
  </message>
  <message>
   <source>Control stations held: {count} ({stations}). It takes at least three to check the position, orientation and scale of a network.</source>
   <translation>고정한 기지점: {count}개({stations}). 망의 위치, 방향, 축척을 점검하려면 세 개 이상이 필요합니다.</translation>
  </message>
  <message>
   <source>Tie in more control.</source>
   <translation>기지점을 더 연결하십시오.</translation>
  </message>
  <message>
   <source>Weighted control fails</source>
   <translation>가중 기지점 불합격</translation>
  </message>
  <message>
   <source>Weighted control that fails the tau test: {stations}.</source>
   <translation>타우 검정에 불합격한 가중 기지점: {stations}.</translation>
  </message>
  <message>
   <source>Check its coordinates and sigmas, or make it free.</source>
   <translation>좌표와 표준편차를 확인하거나 자유점으로 바꾸십시오.</translation>
  </message>
  <message>
   <source>Other frame or epoch</source>
   <translation>기준좌표계 또는 기준시점 불일치</translation>
  </message>
  <message>
   <source>The observations were not brought to one frame and epoch with the datum. That would change them by up to {change:.1f} mm, and move stations by up to {shift:.1f} mm, which matters at this accuracy.</source>
   <translation>관측값을 측지계와 같은 기준좌표계·기준시점으로 변환하지 않았습니다. 변환하면 관측값은 최대 {change:.1f} mm, 측점은 최대 {shift:.1f} mm 달라지며, 이는 이 정확도에서 무시할 수 없습니다.</translation>
  </message>
  <message>
   <source>Turn on TRANSFORM in the whole procedure, or run “Transform baselines” first.</source>
   <translation>전체 절차에서 TRANSFORM을 켜거나 먼저 “기선 변환”을 실행하십시오.</translation>
  </message>
  <message>
   <source>Outside the tolerances</source>
   <translation>허용범위 초과</translation>
  </message>
  <message>
   <source>Stations outside the tolerances: {count} ({stations}).</source>
   <translation>허용범위를 벗어난 측점: {count}개({stations}).</translation>
  </message>
  <message>
   <source>Observe them longer or more often, or tie them to nearer control.</source>
   <translation>더 오래 또는 더 자주 관측하거나 더 가까운 기지점에 연결하십시오.</translation>
  </message>
  <message>
   <source>Beyond a limit of the specification</source>
   <translation>규정의 허용범위 초과</translation>
  </message>
  <message>
   <source>{rule}: {failed} of {total} beyond the limit, the worst with {value} against {limit}. Stations, worst first: {stations}.</source>
   <translation>{rule}: {total}개 중 {failed}개가 허용범위를 초과하며, 가장 불리한 값은 {value} (허용범위 {limit})입니다. 해당 측점 (불리한 순): {stations}.</translation>
  </message>
  <message>
   <source>Observe these again, or agree a lower class or an exception with the client.</source>
   <translation>재관측하거나, 등급 조정 또는 예외 적용을 발주자와 협의하십시오.</translation>
  </message>
  <message>
   <source>Specification not tested in full</source>
   <translation>규정의 일부 기준 미검정</translation>
  </message>
  <message>
   <source>{name} cannot be said to be met, because these rules were not tested: {rules}.</source>
   <translation>다음 기준을 검정하지 못했으므로 {name} 규정을 충족한다고 할 수 없습니다: {rules}.</translation>
  </message>
  <message>
   <source>The report says why. Check them yourself.</source>
   <translation>사유는 보고서에 있습니다. 직접 확인하십시오.</translation>
  </message>
  <message>
   <source>The limit is not known.</source>
   <translation>허용범위가 확인되지 않았습니다.</translation>
  </message>
  <message>
   <source>Check it yourself.</source>
   <translation>직접 확인하십시오.</translation>
  </message>
  <message>
   <source>It cannot be computed for all: a station is not observed, or both are held.</source>
   <translation>일부는 계산할 수 없습니다. 관측되지 않은 측점이 있거나 두 측점이 모두 고정되어 있습니다.</translation>
  </message>
  <message>
   <source>Some values pass by one reading of the limit, and fail by the other.</source>
   <translation>허용범위의 해석에 따라 합격 여부가 달라지는 값이 있습니다.</translation>
  </message>
  <message>
   <source>{name}, class {grade}</source>
   <translation>{name}, 등급 {grade}</translation>
  </message>
  <message>
   <source>SPECIFICATION_PAIRS is not used: this specification has no rule on pairs.</source>
   <translation>이 규정에는 측점 쌍에 대한 기준이 없어 SPECIFICATION_PAIRS 값은 사용하지 않습니다.</translation>
  </message>
  <message>
   <source>A plan has no observations to test.</source>
   <translation>계획에는 검정할 관측값이 없습니다.</translation>
  </message>
  <message>
   <source>The error of the geoid model is not known.</source>
   <translation>지오이드모델의 오차를 알 수 없습니다.</translation>
  </message>
  <message>
   <source>There is none that joins different sessions.</source>
   <translation>서로 다른 세션을 잇는 것이 없습니다.</translation>
  </message>
  <message>
   <source>The baselines form no loop.</source>
   <translation>폐합환이 없습니다.</translation>
  </message>
  <message>
   <source>No baseline is repeated.</source>
   <translation>중복기선이 없습니다.</translation>
  </message>
  <message>
   <source>No second known point is held.</source>
   <translation>고정된 두 번째 기지점이 없습니다.</translation>
  </message>
  <message>
   <source>Nothing in this network falls under the rule.</source>
   <translation>이 망에는 이 기준을 적용할 대상이 없습니다.</translation>
  </message>
  <message>
   <source>A failure puts stations in doubt, so their accuracies prove nothing.</source>
   <translation>불합격 사항으로 위치가 의심되는 측점이 있어 정확도로 판정할 수 없습니다.</translation>
  </message>
  <message>
   <source>The rule compares sessions, and some baselines have none. Fill in session.</source>
   <translation>세션 간 비교가 필요한 기준이나 세션이 없는 기선이 있습니다. session 열을 채우십시오.</translation>
  </message>
  <message>
   <source>Some baselines lie in no loop: {names}.</source>
   <translation>폐합환에 속하지 않는 기선: {names}.</translation>
  </message>
  <message>
   <source>The rule needs an adjustment that holds two known points or more.</source>
   <translation>기지점 2점 이상을 고정하는 조정계산이 필요한 기준입니다.</translation>
  </message>
  <message>
   <source>With no redundancy, nothing checks these figures.</source>
   <translation>잉여관측이 없어 이 값을 검증할 수 없습니다.</translation>
  </message>
  <message>
   <source>The a priori errors are too small for the residuals. Estimate an error model.</source>
   <translation>사전분산 기준 오차가 잔차에 비해 너무 작습니다. 오차모델을 추정하십시오.</translation>
  </message>
  <message>
   <source>“{name}” has no class “{given}”. Leave it empty, or give one of: {classes}.</source>
   <translation>“{name}” 규정에는 “{given}” 등급이 없습니다. 비워 두거나 다음 중 하나를 지정하십시오: {classes}.</translation>
  </message>
  <message>
   <source>SPECIFICATION_PAIRS: “{chain}” does not pair different stations. Write A, B for a pair, A, B, C, A for the corners of a boundary, and ; between them.</source>
   <translation>SPECIFICATION_PAIRS: “{chain}” 항목은 서로 다른 측점의 쌍이 아닙니다. 한 쌍은 A, B 형식으로, 경계점은 A, B, C, A 형식으로 쓰고 ; 기호로 구분하십시오.</translation>
  </message>
  <message>
   <source>There is no specification “{name}”. Choose one of: {names}.</source>
   <translation>“{name}” 규정은 없습니다. 다음 중 하나를 선택하십시오: {names}.</translation>
  </message>
  <message>
   <source>{path} needs a section [specification], and one more for each rule.</source>
   <translation>{path} 파일에는 [specification] 절과 기준마다 하나씩의 절이 필요합니다.</translation>
  </message>
  <message>
   <source>{path}, [{rule}]: {problem}</source>
   <translation>{path}, [{rule}]: {problem}</translation>
  </message>
  <message>
   <source>{path}, line {line} {rule}: “{text}” is repeated, or is out of place. Write a [title] for each rule, and under it one key = value to a line.</source>
   <translation>{path}, {line}행 {rule}: “{text}” 내용이 중복되었거나 위치가 잘못되었습니다. 기준마다 [제목]을 쓰고 그 아래에 한 줄에 하나씩 키 = 값을 쓰십시오.</translation>
  </message>
  <message>
   <source>Give one limit, or one for each of the {count} classes, separated by /.</source>
   <translation>허용범위를 하나만 쓰거나, {count}개 등급마다 하나씩 / 기호로 구분하여 쓰십시오.</translation>
  </message>
  <message>
   <source>The limit “{limit}” cannot be read. Write it like 20 mm + 1.5 ppm, 10 mm + 5 mm sqrt(N), 5 arcsec, none or unknown.</source>
   <translation>허용범위 “{limit}” 값을 읽을 수 없습니다. 20 mm + 1.5 ppm, 10 mm + 5 mm sqrt(N), 5 arcsec, none, unknown 형식으로 쓰십시오.</translation>
  </message>
  <message>
   <source>“{term}” has no meaning for {quantity} of a {subject}. Correct the limit.</source>
   <translation>“{term}” 항은 {subject}의 {quantity} 값에 적용할 수 없습니다. 허용범위를 수정하십시오.</translation>
  </message>
  <message>
   <source>The limit must be above zero.</source>
   <translation>허용범위는 0보다 커야 합니다.</translation>
  </message>
  <message>
   <source>The key “{key}” does not belong here. Use: {keys}.</source>
   <translation>“{key}” 키는 여기에 쓸 수 없습니다. 사용 가능한 키: {keys}.</translation>
  </message>
  <message>
   <source>Add a line “{key} = …”.</source>
   <translation>“{key} = …” 줄을 추가하십시오.</translation>
  </message>
  <message>
   <source>“{key} = {value}” is not known. Use: {options}.</source>
   <translation>“{key} = {value}” 설정을 알 수 없습니다. 사용 가능한 값: {options}.</translation>
  </message>
  <message>
   <source>A standard deviation has no confidence level. Remove that line.</source>
   <translation>표준편차에는 신뢰수준이 없습니다. 해당 줄을 삭제하십시오.</translation>
  </message>
  <message>
   <source>Give the confidence in percent, from 50 to below 100.</source>
   <translation>신뢰수준은 50 이상 100 미만의 백분율로 지정하십시오.</translation>
  </message>
  <message>
   <source>Name each class once, best first, separated by /.</source>
   <translation>각 등급을 높은 등급부터 한 번씩 / 기호로 구분하여 쓰십시오.</translation>
  </message>
  <message>
   <source>Write the sigmas of east, north and up like 4 / 4 / 7 mm.</source>
   <translation>동, 북, 높이 방향의 표준편차를 4 / 4 / 7 mm 형식으로 쓰십시오.</translation>
  </message>
  <message>
   <source>{failed_loops} of {loops} loops and {failed_repeats} of {repeats} repeated baselines exceed the closure tolerance.</source>
   <translation>폐합환 {loops}개 중 {failed_loops}개, 중복기선 {repeats}개 중 {failed_repeats}개가 폐합차 허용범위를 초과합니다.</translation>
  </message>
  <message>
   <source>Baselines in no loop, which could not be tested: {count} ({names}).</source>
   <translation>어느 폐합환에도 속하지 않아 점검하지 못한 기선: {count}개({names}).</translation>
  </message>
  <message>
   <source>Baselines that were already switched off: {count} ({names}).</source>
   <translation>이미 사용 해제되어 있던 기선: {count}개({names}).</translation>
  </message>
  <message>
   <source>Duplicates switched off: {count} ({names}).</source>
   <translation>사용 해제한 복사본: {count}개({names}).</translation>
  </message>
  <message>
   <source>Occupations switched off: {count} ({names}).</source>
   <translation>사용 해제한 설치: {count}개({names}).</translation>
  </message>
  <message>
   <source>Baselines removed as outliers: {count} of {total}: {names}.</source>
   <translation>기선 {total}개 중 {count}개를 과대오차로 제거했습니다: {names}.</translation>
  </message>
  <message>
   <source>This run removed no outlier.</source>
   <translation>이번 실행에서는 과대오차를 제거하지 않았습니다.</translation>
  </message>
  <message>
   <source>With the rest, the variance factor is {factor:.3f} for {dof} degrees of freedom, so the covariances are not yet realistic. Estimate or apply an error model next.</source>
   <translation>남은 기선의 사후분산인자가 {factor:.3f}(자유도 {dof})이므로 공분산이 아직 현실적이지 않습니다. 다음 단계로 오차모델을 추정하거나 적용하십시오.</translation>
  </message>
  <message>
   <source>Positions compared: {count}.</source>
   <translation>비교한 위치: {count}개.</translation>
  </message>
  <message>
   <source>Horizontal differences: mean {mean:.4f} m, RMS {rms:.4f} m, maximum {maximum:.4f} m, minimum {minimum:.4f} m.</source>
   <translation>수평 차이: 평균 {mean:.4f} m, RMS {rms:.4f} m, 최대 {maximum:.4f} m, 최소 {minimum:.4f} m.</translation>
  </message>
  <message>
   <source>Vertical differences: mean {mean:.4f} m, RMS {rms:.4f} m, maximum {maximum:.4f} m, minimum {minimum:.4f} m.</source>
   <translation>수직 차이: 평균 {mean:.4f} m, RMS {rms:.4f} m, 최대 {maximum:.4f} m, 최소 {minimum:.4f} m.</translation>
  </message>
  <message>
   <source>The control could not be tested: that takes two connected stations.</source>
   <translation>기지점을 검정하지 못했습니다. 서로 연결된 기지점 2점이 필요합니다.</translation>
  </message>
  <message>
   <source>All {count} control stations tested agree with the baselines.</source>
   <translation>검정한 기지점 {count}점이 모두 기선과 부합합니다.</translation>
  </message>
  <message>
   <source>All {count} control stations tested agree with the observations.</source>
   <translation>검정한 기지점 {count}개가 모두 관측값과 일치합니다.</translation>
  </message>
  <message>
   <source>Control station {name} is suspect: the rest put it {east} m east, {north} m north and {up} m up from its published position (test {statistic:.2f}, limit {critical:.2f}).</source>
   <translation>{name} 기지점이 의심됩니다. 나머지 기지점으로 구한 위치가 고시성과와 동 {east} m, 북 {north} m, 수직 {up} m 차이가 납니다(검정값 {statistic:.2f}, 임계값 {critical:.2f}).</translation>
  </message>
  <message>
   <source>Before outliers were removed: {closures}</source>
   <translation>과대오차 제거 전: {closures}</translation>
  </message>
  <message>
   <source>No loop or repeat of the baselines in use exceeds the closure tolerance.</source>
   <translation>사용 중인 기선의 폐합환과 중복기선은 모두 폐합차 허용범위 안에 있습니다.</translation>
  </message>
  <message>
   <source>{count} baselines have no session, and are assumed to be independent.</source>
   <translation>기선 {count}개는 세션이 없어 서로 독립이라고 가정했습니다.</translation>
  </message>
  <message>
   <source>The final adjustment has {dof} degrees of freedom and a variance factor of {factor:.3f}. Its covariances were multiplied by {scale:.3f}.</source>
   <translation>최종 조정의 자유도는 {dof}, 사후분산인자는 {factor:.3f}입니다. 공분산에 곱한 값은 {scale:.3f}입니다.</translation>
  </message>
  <message>
   <source>{stations} stations ({control} control), {vectors} baselines, {positions} observed positions and {pairs} correlated pairs. Rows switched off: {off}.</source>
   <translation>측점 {stations}점(기지점 {control}점), 기선 {vectors}개, 위치 관측값 {positions}개, 상관된 쌍 {pairs}개. 사용 해제한 행: {off}개.</translation>
  </message>
  <message>
   <source>Levelling and total-station observations: {count}.</source>
   <translation>수준측량 및 토털스테이션 관측값: {count}개.</translation>
  </message>
  <message>
   <source>Adjust network</source>
   <translation>망조정</translation>
  </message>
  <message>
   <source>GNSS Network Adjustment</source>
   <translation>GNSS 망조정</translation>
  </message>
  <message>
   <source>Adjusts GNSS baselines by least squares, and gives coordinates, error ellipses and tests.</source>
   <translation>GNSS 기선벡터를 최소제곱법으로 조정하여 좌표, 오차타원, 검정 결과를 구합니다.</translation>
  </message>
  <message>
   <source>Use it when the baselines are clean and their covariances realistic, or to see where they are not: it flags outliers but removes nothing. For raw baselines, use “Run the whole procedure”.</source>
   <translation>기선에 과대오차가 없고 공분산이 현실적일 때, 또는 그렇지 않은 곳을 찾을 때 사용하십시오. 과대오차를 표시만 하고 제거하지는 않습니다. 기선해석을 막 마친 기선에는 “전체 절차 실행”을 사용하십시오.</translation>
  </message>
  <message>
   <source>A failed test is a result, not an error. To leave a baseline out, set enabled to 0 in the output and run again on that layer.</source>
   <translation>검정을 통과하지 못한 것은 오류가 아니라 결과입니다. 기선을 제외하려면 산출물에서 enabled를 0으로 설정하고 그 레이어로 다시 실행하십시오.</translation>
  </message>
  <message>
   <source>least squares, network adjustment, error ellipse, coordinates</source>
   <translation>최소제곱, 망조정, 망평균계산, 오차타원, 좌표, 성과, least squares, network adjustment, error ellipse, coordinates</translation>
  </message>
  <message>
   <source>Adjusted stations</source>
   <translation>조정된 측점</translation>
  </message>
  <message>
   <source>Adjusted baselines</source>
   <translation>조정된 기선</translation>
  </message>
  <message>
   <source>Apply an error model</source>
   <translation>오차모델 적용</translation>
  </message>
  <message>
   <source>Replaces the processor's covariances, which are usually far too small, by realistic ones.</source>
   <translation>대개 지나치게 작은 기선해석 소프트웨어의 공분산을 현실적인 값으로 바꿉니다.</translation>
  </message>
  <message>
   <source>Use it when you know the model, or when the baselines have no covariance. Correlations are kept. The stated covariances stay in the output, so applying another model starts afresh.</source>
   <translation>모델을 알고 있거나 기선에 공분산이 없을 때 사용하십시오. 상관관계는 유지됩니다. 입력 공분산이 산출물에 남으므로 다른 모델을 적용하면 원래 값에서 다시 시작합니다.</translation>
  </message>
  <message>
   <source>covariance, weight, stochastic model, ppm, centring</source>
   <translation>공분산, 중량, 가중치, 통계모델, 구심, covariance, weight, stochastic model, ppm, centring</translation>
  </message>
  <message>
   <source>For the model with factors. It multiplies sigmas, not variances.</source>
   <translation>배율 모델에 사용합니다. 분산이 아니라 표준편차에 곱합니다.</translation>
  </message>
  <message>
   <source>Error model</source>
   <translation>오차모델</translation>
  </message>
  <message>
   <source>Use a + b·L unless the stated covariances are known to have the right shape.</source>
   <translation>입력 공분산의 형태가 적절하다고 확인된 경우가 아니면 a + b·L을 사용하십시오.</translation>
  </message>
  <message>
   <source>Sigmas of a + b·L</source>
   <translation>a + b·L 표준편차</translation>
  </message>
  <message>
   <source>Stated sigmas times factors</source>
   <translation>입력 표준편차 × 배율</translation>
  </message>
  <message>
   <source>Stated covariances plus set-up errors</source>
   <translation>입력 공분산 + 설치오차</translation>
  </message>
  <message>
   <source>For the a + b·L model.</source>
   <translation>a + b·L 모델에 사용합니다.</translation>
  </message>
  <message>
   <source>Horizontal factor</source>
   <translation>수평 배율</translation>
  </message>
  <message>
   <source>Vertical factor</source>
   <translation>수직 배율</translation>
  </message>
  <message>
   <source>For the set-up model, at each end of a baseline.</source>
   <translation>설치 오차 모델에서 기선의 각 끝에 적용합니다.</translation>
  </message>
  <message>
   <source>Weighted baselines</source>
   <translation>오차모델을 적용한 기선</translation>
  </message>
  <message>
   <source>0 All steps at once</source>
   <translation>0 전체 절차</translation>
  </message>
  <message>
   <source>1 Prepare</source>
   <translation>1 준비</translation>
  </message>
  <message>
   <source>2 Check the baselines</source>
   <translation>2 기선 점검</translation>
  </message>
  <message>
   <source>3 Error model</source>
   <translation>3 오차모델</translation>
  </message>
  <message>
   <source>4 Check control and districts</source>
   <translation>4 기지점 및 지구 점검</translation>
  </message>
  <message>
   <source>5 Adjust, compare and export</source>
   <translation>5 조정, 비교 및 내보내기</translation>
  </message>
  <message>
   <source>gnss, gps, survey, baseline</source>
   <translation>측량, 위성측량, 기선, 기선벡터, gnss, gps, survey, baseline</translation>
  </message>
  <message>
   <source>Cancelled. No output was written.</source>
   <translation>취소되었습니다. 산출물을 기록하지 않았습니다.</translation>
  </message>
  <message>
   <source>Check loop closures</source>
   <translation>기선 환폐합차 점검</translation>
  </message>
  <message>
   <source>Sums the baselines around short loops, compares repeated baselines, and names those common to the failures.</source>
   <translation>짧은 폐합환을 따라 기선벡터를 합산하고 중복기선을 비교하여, 허용범위를 초과한 곳에 공통된 기선을 알려 줍니다.</translation>
  </message>
  <message>
   <source>Use it first, even during the field work: it needs no control and no covariances. Loops are independent, cover every baseline that can be checked, and cross observing sessions where they can.</source>
   <translation>가장 먼저 사용하십시오. 기지점과 공분산이 필요 없어 현장 작업 중에도 쓸 수 있습니다. 폐합환은 서로 독립이고, 점검 가능한 모든 기선을 포함하며, 가능하면 서로 다른 세션에 걸치도록 구성됩니다.</translation>
  </message>
  <message>
   <source>The default tolerance, 5 mm + 1 ppm, is that of Korea's national control.</source>
   <translation>기본 허용범위인 5 mm + 1 ppm은 우리나라 국가기준점의 기준입니다.</translation>
  </message>
  <message>
   <source>loop, misclosure, closure, repeat, quality</source>
   <translation>폐합환, 폐합차, 환폐합차, 중복기선, 중복변, 점검계산, 품질, loop, misclosure, closure, repeat, quality</translation>
  </message>
  <message>
   <source>Check the control</source>
   <translation>기지점 점검</translation>
  </message>
  <message>
   <source>Tests each control station against all the others, worst first, allowing for its uncertainty.</source>
   <translation>각 기지점을 불확도를 고려하여 나머지 모든 기지점에 대해 검정하며, 가장 맞지 않는 점부터 처리합니다.</translation>
  </message>
  <message>
   <source>Use it before the final adjustment, once outliers are gone. In the output stations the suspect control is free, so they can go straight into “Adjust network”.</source>
   <translation>과대오차를 제거한 뒤 최종조정 전에 사용하십시오. 산출 측점에서는 의심 기지점의 고정이 해제되어 있으므로 “망조정”에 바로 입력할 수 있습니다.</translation>
  </message>
  <message>
   <source>control, known point, published coordinates, datum</source>
   <translation>기지점, 기준점, 고시성과, 측지계, control, known point, published coordinates, datum</translation>
  </message>
  <message>
   <source>Control differences</source>
   <translation>기지점 좌표차</translation>
  </message>
  <message>
   <source>Stations with checked control</source>
   <translation>기지점 점검을 마친 측점</translation>
  </message>
  <message>
   <source>Baselines</source>
   <translation>기선</translation>
  </message>
  <message>
   <source>Compare coordinates</source>
   <translation>좌표 비교</translation>
  </message>
  <message>
   <source>Gives the east, north and up differences between two sets of stations, matched by id.</source>
   <translation>두 측점 집합을 ID로 대응시켜 동, 북, 수직 방향의 차이를 구합니다.</translation>
  </message>
  <message>
   <source>Use it to compare a result with published coordinates, an earlier epoch or another program. Differences are the stations minus the reference.</source>
   <translation>결과를 고시성과, 이전 시점의 성과 또는 다른 프로그램의 결과와 비교할 때 사용하십시오. 차이는 측점에서 비교 기준을 뺀 값입니다.</translation>
  </message>
  <message>
   <source>difference, displacement, deformation, RMS</source>
   <translation>좌표차, 변위, 변형, difference, displacement, deformation, RMS</translation>
  </message>
  <message>
   <source>The coordinates to judge: points or a table, with id.</source>
   <translation>평가할 좌표입니다. id가 있는 포인트 또는 테이블을 지정하십시오.</translation>
  </message>
  <message>
   <source>Reference stations</source>
   <translation>비교 기준 측점</translation>
  </message>
  <message>
   <source>The coordinates to judge them by. They may be in another CRS.</source>
   <translation>평가의 기준이 되는 좌표입니다. 좌표계가 달라도 됩니다.</translation>
  </message>
  <message>
   <source>Reference columns</source>
   <translation>비교 기준의 열</translation>
  </message>
  <message>
   <source>Coordinate differences</source>
   <translation>좌표차</translation>
  </message>
  <message>
   <source>Compare epochs</source>
   <translation>관측 시기 비교</translation>
  </message>
  <message>
   <source>Finds the stations that moved between two surveys, and by how much.</source>
   <translation>두 번의 측량 사이에 움직인 측점과 그 크기를 찾습니다.</translation>
  </message>
  <message>
   <source>It cleans and weights each epoch, finds the largest set of stations that agree in both, and tests every station's displacement against them. Control plays no part. It also gives the smallest movement that would have been seen.</source>
   <translation>시기마다 과대오차를 제거하고 중량을 정한 뒤, 두 시기에 서로 일치하는 가장 큰 측점 집합을 찾아 이를 기준으로 모든 측점의 변위를 검정합니다. 기지점은 관여하지 않습니다. 검출할 수 있었던 최소 변위도 알려 줍니다.</translation>
  </message>
  <message>
   <source>deformation, monitoring, displacement, movement, congruence, dam, landslide</source>
   <translation>deformation, monitoring, displacement, movement, congruence, dam, landslide, 변형, 계측, 변위, 합동 검정, 댐, 산사태</translation>
  </message>
  <message>
   <source>Ids of the stations on firm ground, separated by commas. They are tested too. If empty, all stations are candidates.</source>
   <translation>견고한 지반에 있는 측점의 ID를 쉼표로 구분하여 입력합니다. 이들도 검정합니다. 비우면 모든 측점이 후보입니다.</translation>
  </message>
  <message>
   <source>What all of one epoch's visits to a mark have in common; 0 on pillars.</source>
   <translation>한 시기에 한 표지에 설치할 때마다 공통으로 들어가는 오차이며, 강제구심 관측대에서는 0입니다.</translation>
  </message>
  <message>
   <source>Use the baselines as they are</source>
   <translation>기선을 그대로 사용</translation>
  </message>
  <message>
   <source>Otherwise outliers are left out, and covariances that fail their test give way to the automatic error model.</source>
   <translation>끄면 과대오차를 제외하고, 검정에 불합격한 공분산은 자동 오차모델로 바꿉니다.</translation>
  </message>
  <message>
   <source>Power for detectable movements (%)</source>
   <translation>최소검출변위의 검정력 (%)</translation>
  </message>
  <message>
   <source>How often a movement of the detectable size is found.</source>
   <translation>최소검출변위 크기의 변위가 검출되는 비율입니다.</translation>
  </message>
  <message>
   <source>Enlargement of the arrows and ellipses</source>
   <translation>화살표와 타원의 확대 배율</translation>
  </message>
  <message>
   <source>Displacements</source>
   <translation>변위</translation>
  </message>
  <message>
   <source>Later minus earlier at each station, with its tests, drawn as arrows.</source>
   <translation>측점마다 이후에서 이전을 뺀 값과 그 검정이며, 화살표로 그립니다.</translation>
  </message>
  <message>
   <source>Displacement ellipses</source>
   <translation>변위 오차타원</translation>
  </message>
  <message>
   <source>Enlarged, at the tip of each arrow: how well the displacement is known.</source>
   <translation>각 화살표 끝에 확대하여 그리며, 변위가 얼마나 정확한지 나타냅니다.</translation>
  </message>
  <message>
   <source>Stations that moved</source>
   <translation>움직인 측점</translation>
  </message>
  <message>
   <source>Number that moved</source>
   <translation>움직인 측점 수</translation>
  </message>
  <message>
   <source>Stations compared</source>
   <translation>비교한 측점 수</translation>
  </message>
  <message>
   <source>Global test</source>
   <translation>전체 검정</translation>
  </message>
  <message>
   <source>Critical value of the global test</source>
   <translation>전체 검정의 임계값</translation>
  </message>
  <message>
   <source>Compare districts</source>
   <translation>지구 간 비교</translation>
  </message>
  <message>
   <source>Adjusts each group of baselines alone, and compares the stations that groups share.</source>
   <translation>기선 그룹을 각각 따로 조정하고 그룹 사이의 중복점을 비교합니다.</translation>
  </message>
  <message>
   <source>Use it to see how well districts or campaigns agree. Each holds its first control station, or else its central station where the merged network puts it.</source>
   <translation>사업지구나 관측사업이 서로 얼마나 일치하는지 볼 때 사용하십시오. 각 그룹은 첫 번째 기지점을 고정하며, 기지점이 없으면 중앙의 측점을 통합망에서 구한 위치에 고정합니다.</translation>
  </message>
  <message>
   <source>district, group, campaign, overlap, difference</source>
   <translation>사업지구, 그룹, 관측사업, 중복점, 좌표차, district, group, campaign, overlap, difference</translation>
  </message>
  <message>
   <source>District differences</source>
   <translation>지구 간 좌표차</translation>
  </message>
  <message>
   <source>Create the example network</source>
   <translation>가상 예제 망 생성</translation>
  </message>
  <message>
   <source>Writes a simulated network over Korea, to try the plugin on. Nothing in it was observed.</source>
   <translation>플러그인을 시험해 볼 수 있도록 우리나라 전역의 모의 망을 만듭니다. 실제 관측값은 들어 있지 않습니다.</translation>
  </message>
  <message>
   <source>It has the shape of Korea's second-order network: 214 stations, 795 baselines, 8 districts and 14 control stations, with optimistic covariances, 23 blunders and one displaced control station. The column planted says where they are.</source>
   <translation>우리나라 2등측지기준점망을 본뜬 망으로 측점 214점, 기선 795개, 사업지구 8개, 기지점 14점으로 이루어집니다. 공분산은 실제보다 작고, 과대오차 23개와 위치가 어긋난 기지점 1점이 들어 있습니다. 어디에 있는지는 planted 열에 나옵니다.</translation>
  </message>
  <message>
   <source>example, sample, demo, simulated, tutorial</source>
   <translation>예제, 샘플, 데모, 모의, 튜토리얼, example, sample, demo, simulated, tutorial</translation>
  </message>
  <message>
   <source>Seed</source>
   <translation>난수 시드</translation>
  </message>
  <message>
   <source>Another seed gives other places, errors and blunders.</source>
   <translation>시드를 바꾸면 위치, 오차, 과대오차가 달라집니다.</translation>
  </message>
  <message>
   <source>Simulated stations</source>
   <translation>모의 측점</translation>
  </message>
  <message>
   <source>Simulated baselines</source>
   <translation>모의 기선</translation>
  </message>
  <message>
   <source>Simulated later baselines</source>
   <translation>모의 이후 기선</translation>
  </message>
  <message>
   <source>A second epoch, for Compare epochs. Five stations have moved before it.</source>
   <translation>관측 시기 비교에 쓸 두 번째 관측입니다. 그 전에 측점 다섯 개가 움직였습니다.</translation>
  </message>
  <message>
   <source>simulated</source>
   <translation>모의 자료</translation>
  </message>
  <message>
   <source>displaced</source>
   <translation>위치 어긋남</translation>
  </message>
  <message>
   <source>{names} moved</source>
   <translation>움직인 측점: {names}</translation>
  </message>
  <message>
   <source>This network is simulated. Nothing in it was observed.</source>
   <translation>이 망은 모의 자료입니다. 실제 관측값은 들어 있지 않습니다.</translation>
  </message>
  <message>
   <source>Open the report</source>
   <translation>보고서 열기</translation>
  </message>
  <message>
   <source>Estimate an error model</source>
   <translation>오차모델 추정</translation>
  </message>
  <message>
   <source>Estimates realistic errors from the network's own residuals, by restricted maximum likelihood, and applies them.</source>
   <translation>망 자체의 잔차로부터 제한최대우도법(REML)으로 현실적인 오차를 추정하여 적용합니다.</translation>
  </message>
  <message>
   <source>Use it after removing outliers. A network too small for four figures gets a simpler model, and the log says so. A chi-square test passed after this fit is no independent check.</source>
   <translation>과대오차를 제거한 뒤 사용하십시오. 망이 작아 계수 네 개를 추정할 수 없으면 더 단순한 모델을 쓰고 로그에 알립니다. 이 추정 뒤에 카이제곱 검정을 통과해도 독립적인 검증은 아닙니다.</translation>
  </message>
  <message>
   <source>covariance, weight, stochastic model, variance components, REML</source>
   <translation>공분산, 중량, 가중치, 통계모델, 분산성분, covariance, weight, stochastic model, variance components, REML</translation>
  </message>
  <message>
   <source>Export network</source>
   <translation>파일로 망 내보내기</translation>
  </message>
  <message>
   <source>Writes the network for another program, so that a result can be checked independently.</source>
   <translation>결과를 독립적으로 검증할 수 있도록 망을 다른 프로그램용 파일로 기록합니다.</translation>
  </message>
  <message>
   <source>DynaML and Gama XML hold the stations and baselines, and DynaML the observations too. For SINEX the network is adjusted first, and the file holds the chosen stations with their full covariance.</source>
   <translation>DynaML과 Gama XML에는 측점과 기선이 담기며, DynaML에는 관측값도 담깁니다. SINEX는 망을 먼저 조정한 뒤, 선택한 측점을 전체 공분산과 함께 기록합니다.</translation>
  </message>
  <message>
   <source>export, DynAdjust, DynaML, Gama, SINEX</source>
   <translation>내보내기, export, DynAdjust, DynaML, Gama, SINEX</translation>
  </message>
  <message>
   <source>Format</source>
   <translation>포맷</translation>
  </message>
  <message>
   <source>Choose the one that the other program reads.</source>
   <translation>상대 프로그램이 읽을 수 있는 포맷을 선택하십시오.</translation>
  </message>
  <message>
   <source>Stations for SINEX</source>
   <translation>SINEX에 기록할 측점</translation>
  </message>
  <message>
   <source>Ids separated by commas; if empty, all. Use it for a large network, whose full covariance is huge.</source>
   <translation>ID를 쉼표로 구분하여 입력하십시오. 비워 두면 전체입니다. 전체 공분산이 매우 커지는 대규모 망에 사용하십시오.</translation>
  </message>
  <message>
   <source>Exchange file</source>
   <translation>교환 파일</translation>
  </message>
  <message>
   <source>The file to write.</source>
   <translation>기록할 파일입니다.</translation>
  </message>
  <message>
   <source>Geoid file for DynAdjust</source>
   <translation>DynAdjust용 지오이드 파일</translation>
  </message>
  <message>
   <source>Geoid heights and deflections of the vertical, which DynaML cannot hold.</source>
   <translation>DynaML에 담을 수 없는 지오이드고와 연직선편차입니다.</translation>
  </message>
  <message>
   <source>Import baselines</source>
   <translation>기선 가져오기</translation>
  </message>
  <message>
   <source>Reads processors' exports and spreadsheets into layers of stations, baselines, correlations, and levelling and total-station observations.</source>
   <translation>기선해석 프로그램의 내보내기 파일과 스프레드시트를 읽어 측점, 기선, 상관관계, 수준측량 및 토털스테이션 관측값 레이어를 만듭니다.</translation>
  </message>
  <message>
   <source>Use it to merge several files, or to see and edit the data before adjusting. The format is told by content: Trimble TDEF, Leica SKI-ASCII, NGS GVX and G-file, STAR*NET, RTKLIB, SINEX, DynAdjust DNA and DynaML, GNU Gama, text tables, xlsx and ods.</source>
   <translation>여러 파일을 합치거나 조정 전에 자료를 보고 편집할 때 사용하십시오. 포맷은 내용으로 판별합니다: Trimble TDEF, Leica SKI-ASCII, NGS GVX 및 G-file, STAR*NET, RTKLIB, SINEX, DynAdjust DNA 및 DynaML, GNU Gama, 텍스트 테이블, xlsx, ods.</translation>
  </message>
  <message>
   <source>Positions are control only where the file says so. Set the fixed column afterwards.</source>
   <translation>파일에 기지점으로 표시된 위치만 기지점이 됩니다. 가져온 뒤 fixed 열을 설정하십시오.</translation>
  </message>
  <message>
   <source>import, Trimble, Leica, RTKLIB, SINEX, DynAdjust, CSV, Excel</source>
   <translation>가져오기, 엑셀, import, Trimble, Leica, RTKLIB, SINEX, DynAdjust, CSV, Excel</translation>
  </message>
  <message>
   <source>Files or folders</source>
   <translation>파일 또는 폴더</translation>
  </message>
  <message>
   <source>Give companion files together, such as a G-file and its B-file. In a folder, other files are skipped.</source>
   <translation>G-file과 B-file처럼 짝을 이루는 파일은 함께 지정하십시오. 폴더 안의 관련 없는 파일은 건너뜁니다.</translation>
  </message>
  <message>
   <source>Antenna heights for RTKLIB files (m)</source>
   <translation>RTKLIB 파일의 안테나고 (m)</translation>
  </message>
  <message>
   <source>For heights that the processing left at zero, as in “A=1.500, B=2.000”. Name a mark or, for one set-up, its observation file or “solution.pos:mark”.</source>
   <translation>기선해석에서 0으로 둔 안테나고를 “A=1.500, B=2.000” 형식으로 입력합니다. 측점 이름을 쓰거나, 한 번의 설치에만 적용하려면 관측 파일 이름 또는 “solution.pos:측점” 형식을 씁니다.</translation>
  </message>
  <message>
   <source>Correlated pairs</source>
   <translation>상관된 쌍</translation>
  </message>
  <message>
   <source>These baselines are correlated. Write the correlations too, and give them to every later step.</source>
   <translation>이 기선들은 서로 상관되어 있습니다. 상관관계도 기록하여 이후의 모든 단계에 입력하십시오.</translation>
  </message>
  <message>
   <source>Plan a network</source>
   <translation>망 관측계획</translation>
  </message>
  <message>
   <source>Gives the ellipses and reliability to expect from planned baselines, and can propose further ones.</source>
   <translation>계획한 기선에서 예상되는 오차타원과 신뢰성을 구하고, 추가 기선을 제안할 수도 있습니다.</translation>
  </message>
  <message>
   <source>Use it before the field work. It needs approximate positions and no observed vectors. Each proposal is the new baseline that most improves the weakest stations, given those before it.</source>
   <translation>현장 작업 전에 사용하십시오. 개략 위치만 있으면 되고 관측한 기선벡터는 필요 없습니다. 각 제안은 앞선 제안을 반영한 상태에서 가장 취약한 측점을 가장 많이 개선하는 새 기선입니다.</translation>
  </message>
  <message>
   <source>design, planning, pre-analysis, simulation, reliability</source>
   <translation>망 설계, 관측계획, 사전분석, 시뮬레이션, 신뢰성, design, planning, pre-analysis, simulation, reliability</translation>
  </message>
  <message>
   <source>A table of pairs (from_id, to_id), or lines drawn between the stations. Rows with a covariance keep it.</source>
   <translation>측점 쌍(from_id, to_id)의 테이블 또는 측점 사이에 그린 라인입니다. 공분산이 있는 행은 그 값을 유지합니다.</translation>
  </message>
  <message>
   <source>Further baselines to propose</source>
   <translation>제안할 추가 기선의 수</translation>
  </message>
  <message>
   <source>Give a number to learn which baselines would help most.</source>
   <translation>개수를 입력하면 가장 도움이 되는 기선을 알려 줍니다.</translation>
  </message>
  <message>
   <source>Longest baseline to propose (m)</source>
   <translation>제안할 기선의 최대 길이 (m)</translation>
  </message>
  <message>
   <source>Leave it empty for no limit.</source>
   <translation>제한하지 않으려면 비워 두십시오.</translation>
  </message>
  <message>
   <source>For baselines with no covariance, and for the proposals.</source>
   <translation>공분산이 없는 기선과 제안 기선에 적용합니다.</translation>
  </message>
  <message>
   <source>Planned stations</source>
   <translation>계획 측점</translation>
  </message>
  <message>
   <source>Planned baselines</source>
   <translation>계획 기선</translation>
  </message>
  <message>
   <source>Proposed baselines</source>
   <translation>제안 기선</translation>
  </message>
  <message>
   <source>In order, each with its gain.</source>
   <translation>순위에 따라 개선율과 함께 기록합니다.</translation>
  </message>
  <message>
   <source>Remove outliers</source>
   <translation>망의 과대오차 제거</translation>
  </message>
  <message>
   <source>Finds the baselines that do not fit and switches them off, with the reason and the likely cause.</source>
   <translation>맞지 않는 기선을 찾아 사용 해제하고 그 사유와 추정 원인을 기록합니다.</translation>
  </message>
  <message>
   <source>Use it before estimating an error model, and again afterwards. Only one station is held, so bad control cannot make good baselines look wrong. No row is deleted and no station is disconnected.</source>
   <translation>오차모델을 추정하기 전에 사용하고, 추정한 뒤에 다시 사용하십시오. 한 측점만 고정하므로 잘못된 기지점 때문에 정상 기선이 기각되지 않습니다. 행을 삭제하거나 측점의 연결을 끊지 않습니다.</translation>
  </message>
  <message>
   <source>outlier, blunder, data snooping, tau, antenna height</source>
   <translation>과대오차, 과오, 이상값, 데이터 스누핑, 타우, 안테나고, outlier, blunder, data snooping, tau, antenna height</translation>
  </message>
  <message>
   <source>Test removed baselines again</source>
   <translation>제거한 기선 재검정</translation>
  </message>
  <message>
   <source>Use it after changing the error model. Baselines that you switched off yourself stay off.</source>
   <translation>오차모델을 바꾼 뒤에 사용하십시오. 직접 사용 해제한 기선은 그대로 둡니다.</translation>
  </message>
  <message>
   <source>Tested baselines</source>
   <translation>검정한 기선</translation>
  </message>
  <message>
   <source>Run a job again</source>
   <translation>작업 다시 실행</translation>
  </message>
  <message>
   <source>Adds your decisions to a job, and runs it again in place.</source>
   <translation>작업에 결정을 추가하고 같은 파일에서 다시 실행합니다.</translation>
  </message>
  <message>
   <source>A job is the GeoPackage that the panel or “Run the whole procedure” writes. It holds the inputs as given, the settings, every decision and the latest results. Each run starts from those inputs, so a job can be mailed to a checker.</source>
   <translation>작업은 패널이나 “전체 절차 실행”이 만드는 GeoPackage입니다. 원래의 입력 자료, 설정, 모든 결정, 최신 결과가 들어 있습니다. 매번 그 입력 자료에서 다시 시작하므로 작업 파일을 검사자에게 보낼 수 있습니다.</translation>
  </message>
  <message>
   <source>job, rerun, switch off, keep, release, undo</source>
   <translation>job, rerun, switch off, keep, release, undo, 작업, 재실행, 사용 해제, 유지, 고정 해제, 취소</translation>
  </message>
  <message>
   <source>Baseline ids, or occupations as station@session, separated by commas.</source>
   <translation>기선 번호 또는 측점@세션 형식의 설치를 쉼표로 구분합니다.</translation>
  </message>
  <message>
   <source>Ids of levelling or total-station observations, separated by commas.</source>
   <translation>쉼표로 구분한 수준측량 또는 토털스테이션 관측값의 ID입니다.</translation>
  </message>
  <message>
   <source>Job</source>
   <translation>작업</translation>
  </message>
  <message>
   <source>Files to add</source>
   <translation>추가할 파일</translation>
  </message>
  <message>
   <source>Switch off</source>
   <translation>사용 해제</translation>
  </message>
  <message>
   <source>Baselines to keep</source>
   <translation>유지할 기선</translation>
  </message>
  <message>
   <source>Observations to switch off</source>
   <translation>사용 해제할 관측값</translation>
  </message>
  <message>
   <source>Observations to keep</source>
   <translation>유지할 관측값</translation>
  </message>
  <message>
   <source>Control to keep</source>
   <translation>유지할 기지점</translation>
  </message>
  <message>
   <source>Station ids separated by commas. Use it to hold a station although it is suspect.</source>
   <translation>측점 ID를 쉼표로 구분하여 입력하십시오. 의심되는 측점도 고정하려 할 때 사용합니다.</translation>
  </message>
  <message>
   <source>Control to release</source>
   <translation>고정 해제할 기지점</translation>
  </message>
  <message>
   <source>Station ids separated by commas.</source>
   <translation>측점명을 쉼표로 구분합니다.</translation>
  </message>
  <message>
   <source>Stations to hold</source>
   <translation>기지점으로 삼을 측점</translation>
  </message>
  <message>
   <source>They become control at their given positions, and are tested like the rest.</source>
   <translation>입력 좌표 그대로 기지점이 되며 다른 기지점과 똑같이 검정합니다.</translation>
  </message>
  <message>
   <source>Reason</source>
   <translation>사유</translation>
  </message>
  <message>
   <source>It is recorded with these decisions, and their time.</source>
   <translation>이번 결정과 함께 시각과 나란히 기록됩니다.</translation>
  </message>
  <message>
   <source>Decisions to undo</source>
   <translation>취소할 결정</translation>
  </message>
  <message>
   <source>Their numbers, as the log lists them.</source>
   <translation>로그에 나오는 결정 번호입니다.</translation>
  </message>
  <message>
   <source>It is changed in place, or not at all.</source>
   <translation>같은 파일에서 한꺼번에 바뀌며, 실패하면 전혀 바뀌지 않습니다.</translation>
  </message>
  <message>
   <source>A later day's files. The decisions still hold.</source>
   <translation>나중에 관측한 파일입니다. 기존 결정은 그대로 유효합니다.</translation>
  </message>
  <message>
   <source>Files to take out</source>
   <translation>뺄 파일</translation>
  </message>
  <message>
   <source>Their names, separated by commas.</source>
   <translation>파일 이름을 쉼표로 구분합니다.</translation>
  </message>
  <message>
   <source>Settings to change</source>
   <translation>바꿀 설정</translation>
  </message>
  <message>
   <source>Parameters of “Run the whole procedure” as JSON, such as {"CONFIDENCE": 99, "STATIONS": "control.csv"}. With null, one goes back to its default.</source>
   <translation>“전체 절차 실행”의 매개변수를 JSON 형식으로 씁니다. 예: {"CONFIDENCE": 99, "STATIONS": "control.csv"}. null 값을 주면 기본값으로 돌아갑니다.</translation>
  </message>
  <message>
   <source>Run the whole procedure</source>
   <translation>전체 절차 실행</translation>
  </message>
  <message>
   <source>Takes raw baselines to final coordinates in one run. Start here.</source>
   <translation>기선해석 결과에서 최종성과까지 한 번에 산정합니다. 여기에서 시작하십시오.</translation>
  </message>
  <message>
   <source>It checks loop closures, removes outliers district by district and then merged, estimates the error model, tests all baselines and occupations again, compares the districts, checks the control, and adjusts on the good control.</source>
   <translation>폐합차를 점검하고, 지구별로 그리고 통합망에서 과대오차를 제거하고, 오차모델을 추정하고, 모든 기선과 설치를 다시 검정하고, 지구를 비교하고, 기지점을 점검한 뒤, 양호한 기지점으로 조정합니다.</translation>
  </message>
  <message>
   <source>The report lists each decision with its evidence. To overrule one, name the baselines or the control to keep, or give the error model, under the advanced parameters.</source>
   <translation>보고서에 각 결정과 그 근거가 나옵니다. 결정을 바꾸려면 고급 파라미터에서 유지할 기선이나 기지점을 지정하거나 오차모델을 입력하십시오.</translation>
  </message>
  <message>
   <source>least squares, network adjustment, automatic, national, control network</source>
   <translation>최소제곱, 망조정, 망평균계산, 자동, 국가기준점, 기준점망, least squares, network adjustment, automatic, national, control network</translation>
  </message>
  <message>
   <source>Give the four figures to use a known error model instead of estimating one.</source>
   <translation>오차모델을 추정하지 않고 알려진 모델을 쓰려면 계수 네 개를 입력하십시오.</translation>
  </message>
  <message>
   <source>Each control station against the network, with its test.</source>
   <translation>각 기지점을 망과 비교한 결과와 그 검정입니다.</translation>
  </message>
  <message>
   <source>One GeoPackage with the inputs, settings and results, to run again or to mail.</source>
   <translation>입력 자료, 설정, 결과를 담은 GeoPackage 하나로, 다시 실행하거나 보낼 수 있습니다.</translation>
  </message>
  <message>
   <source>Transform baselines</source>
   <translation>기선 변환</translation>
  </message>
  <message>
   <source>Brings baselines, observed positions and control to one reference frame and epoch.</source>
   <translation>기선, 위치 관측값, 기지점을 하나의 기준좌표계와 기준시점으로 맞춥니다.</translation>
  </message>
  <message>
   <source>Baselines are observed in today's ITRF, and control belongs to a datum fixed years ago. That tilts 100 km by up to 4 cm, and moves a SINEX or PPP position by up to 2 m.</source>
   <translation>기선은 현재의 ITRF에서 관측되지만 기지점은 여러 해 전에 고정된 측지계에 속합니다. 그 차이로 100 km 기선은 최대 4 cm 기울고, SINEX나 PPP 위치는 최대 2 m 어긋납니다.</translation>
  </message>
  <message>
   <source>Each row goes from its own frame and epoch, by published parameters and the plate's motion, or the station's own vel_e, vel_n and vel_u. Stations that state no frame are in that of their CRS. The originals are kept, and a second run changes nothing.</source>
   <translation>각 행을 자신의 기준좌표계와 기준시점에서 공표 변환계수와 판 운동, 또는 측점의 vel_e, vel_n, vel_u로 변환합니다. 기준좌표계가 없는 측점은 CRS의 기준좌표계에 속한 것으로 봅니다. 원래 값은 보존되며, 다시 실행해도 바뀌지 않습니다.</translation>
  </message>
  <message>
   <source>reference frame, epoch, ITRF, Helmert, plate motion, velocity</source>
   <translation>reference frame, epoch, ITRF, Helmert, plate motion, velocity, 기준좌표계, 기준시점, 헬머트, 판 운동, 속도</translation>
  </message>
  <message>
   <source>Transformed baselines</source>
   <translation>변환된 기선</translation>
  </message>
  <message>
   <source>Largest change (m)</source>
   <translation>최대 변화량 (m)</translation>
  </message>
  <message>
   <source>They come with QGIS for macOS: install its newest release from qgis.org.</source>
   <translation>이 패키지는 macOS용 QGIS에 포함되어 있습니다. qgis.org에서 최신 버전을 설치하십시오.</translation>
  </message>
  <message>
   <source>Choose {debian} in the OSGeo4W installer, or use the standalone installer.</source>
   <translation>OSGeo4W 설치 프로그램에서 {debian} 패키지를 선택하거나 독립 실행형 설치 프로그램을 사용하십시오.</translation>
  </message>
  <message>
   <source>On Debian or Ubuntu, run “sudo apt install {debian}”. Elsewhere, run “python3 -m pip install {pip}” with the Python of QGIS.</source>
   <translation>Debian이나 Ubuntu에서는 “sudo apt install {debian}” 명령을 실행하십시오. 그 밖의 환경에서는 QGIS의 파이썬으로 “python3 -m pip install {pip}” 명령을 실행하십시오.</translation>
  </message>
  <message>
   <source>GNSS Network Adjustment needs these Python packages, which are missing or broken: {names}. {remedy} Then restart QGIS.</source>
   <translation>GNSS 망조정에 필요한 다음 파이썬 패키지가 없거나 손상되었습니다: {names}. {remedy} 그런 다음 QGIS를 다시 시작하십시오.</translation>
  </message>
  <message>
   <source>There is no layer to draw. Run an adjustment first.</source>
   <translation>그릴 레이어가 없습니다. 먼저 망조정을 실행하십시오.</translation>
  </message>
  <message>
   <source>{path} must end in .xlsx or .csv.</source>
   <translation>{path} 파일의 확장자는 .xlsx 또는 .csv여야 합니다.</translation>
  </message>
  <message>
   <source>“{layer}” is not a layer of adjusted stations. Choose one.</source>
   <translation>“{layer}” 레이어는 조정된 측점 레이어가 아닙니다. 조정된 측점 레이어를 선택하십시오.</translation>
  </message>
  <message>
   <source>Coordinates</source>
   <translation>좌표 성과</translation>
  </message>
  <message>
   <source>The job {path} is damaged ({reason}). Use a copy of it, or start a new job.</source>
   <translation>{path} 작업이 손상되었습니다({reason}). 사본을 사용하거나 새 작업을 시작하십시오.</translation>
  </message>
  <message>
   <source>{path} is not a job. Choose one that the panel or OUTPUT_JOB has written.</source>
   <translation>{path} 파일은 작업이 아닙니다. 패널이나 OUTPUT_JOB 출력으로 만든 파일을 선택하십시오.</translation>
  </message>
  <message>
   <source>The job {path} needs a newer release of the plugin ({what}). Update the plugin.</source>
   <translation>{path} 작업에는 더 새로운 플러그인 버전이 필요합니다({what}). 플러그인을 업데이트하십시오.</translation>
  </message>
  <message>
   <source>its format is {format}, written by release {release}</source>
   <translation>형식 {format}, {release} 버전에서 작성</translation>
  </message>
  <message>
   <source>The grid {path} cannot be stored in the job. Save it as a GeoTIFF, and give that.</source>
   <translation>{path} 격자를 작업에 저장할 수 없습니다. GeoTIFF로 저장한 뒤 그 파일을 지정하십시오.</translation>
  </message>
  <message>
   <source>The verdict went from “{old}” to “{new}”.</source>
   <translation>판정이 바뀌었습니다: “{old}” → “{new}”.</translation>
  </message>
  <message>
   <source>New baselines: {count}.</source>
   <translation>새 기선: {count}개.</translation>
  </message>
  <message>
   <source>Baselines no longer in the job: {count}.</source>
   <translation>작업에서 빠진 기선: {count}개.</translation>
  </message>
  <message>
   <source>Now off: {names}.</source>
   <translation>새로 사용 해제: {names}.</translation>
  </message>
  <message>
   <source>Back in use: {names}.</source>
   <translation>다시 사용: {names}.</translation>
  </message>
  <message>
   <source>Observations: {old} before, {new} now.</source>
   <translation>관측값: 이전 {old}개, 현재 {new}개.</translation>
  </message>
  <message>
   <source>Now held: {names}.</source>
   <translation>새로 고정: {names}.</translation>
  </message>
  <message>
   <source>No longer held: {names}.</source>
   <translation>고정 해제됨: {names}.</translation>
  </message>
  <message>
   <source>No longer adjusted: {names}.</source>
   <translation>조정에서 빠짐: {names}.</translation>
  </message>
  <message>
   <source>No station moved.</source>
   <translation>좌표가 달라진 측점은 없습니다.</translation>
  </message>
  <message>
   <source>Stations moved by up to {size:.1f} mm ({name}).</source>
   <translation>측점 좌표가 최대 {size:.1f} mm 달라졌습니다({name}).</translation>
  </message>
  <message>
   <source>in use</source>
   <translation>사용 중</translation>
  </message>
  <message>
   <source>off</source>
   <translation>사용 해제</translation>
  </message>
  <message>
   <source>Keep</source>
   <translation>유지</translation>
  </message>
  <message>
   <source>held</source>
   <translation>고정</translation>
  </message>
  <message>
   <source>released</source>
   <translation>고정 해제</translation>
  </message>
  <message>
   <source>Release</source>
   <translation>고정 해제</translation>
  </message>
  <message>
   <source>Keep held</source>
   <translation>고정 유지</translation>
  </message>
  <message>
   <source>east</source>
   <translation>동</translation>
  </message>
  <message>
   <source>north</source>
   <translation>북</translation>
  </message>
  <message>
   <source>up</source>
   <translation>수직</translation>
  </message>
  <message>
   <source>Id</source>
   <translation>ID</translation>
  </message>
  <message>
   <source>From station</source>
   <translation>시점 측점</translation>
  </message>
  <message>
   <source>To station</source>
   <translation>종점 측점</translation>
  </message>
  <message>
   <source>Held as</source>
   <translation>고정 방식</translation>
  </message>
  <message>
   <source>Published as</source>
   <translation>기지점 원래 구분</translation>
  </message>
  <message>
   <source>Kind</source>
   <translation>종류</translation>
  </message>
  <message>
   <source>Back station</source>
   <translation>후시점</translation>
  </message>
  <message>
   <source>Unit of the value</source>
   <translation>관측값의 단위</translation>
  </message>
  <message>
   <source>Correlations within the set</source>
   <translation>세트 내 상관계수</translation>
  </message>
  <message>
   <source>Group</source>
   <translation>그룹</translation>
  </message>
  <message>
   <source>Reference group</source>
   <translation>비교 기준 그룹</translation>
  </message>
  <message>
   <source>Session</source>
   <translation>세션</translation>
  </message>
  <message>
   <source>Why switched off, or in doubt</source>
   <translation>사용 해제 또는 의심 사유</translation>
  </message>
  <message>
   <source>End whose occupation is switched off</source>
   <translation>설치가 사용 해제된 끝</translation>
  </message>
  <message>
   <source>Removed at step</source>
   <translation>제거 단계</translation>
  </message>
  <message>
   <source>Station most moved by a detectable bias</source>
   <translation>최소검출오차의 영향이 가장 큰 측점</translation>
  </message>
  <message>
   <source>Baseline of the rows</source>
   <translation>행에 해당하는 기선</translation>
  </message>
  <message>
   <source>Baseline of the columns</source>
   <translation>열에 해당하는 기선</translation>
  </message>
  <message>
   <source>Stations in order</source>
   <translation>측점 순서</translation>
  </message>
  <message>
   <source>Baselines in order</source>
   <translation>기선 순서</translation>
  </message>
  <message>
   <source>Sessions</source>
   <translation>세션</translation>
  </message>
  <message>
   <source>Suspect baselines</source>
   <translation>의심 기선</translation>
  </message>
  <message>
   <source>Earlier baseline</source>
   <translation>먼저 관측한 기선</translation>
  </message>
  <message>
   <source>Enabled</source>
   <translation>사용</translation>
  </message>
  <message>
   <source>Correlated with other baselines</source>
   <translation>다른 기선과 상관됨</translation>
  </message>
  <message>
   <source>Observed</source>
   <translation>관측됨</translation>
  </message>
  <message>
   <source>Sessions in use</source>
   <translation>사용 중인 세션 수</translation>
  </message>
  <message>
   <source>Checked by redundancy</source>
   <translation>잉여관측으로 점검됨</translation>
  </message>
  <message>
   <source>Flagged as an outlier</source>
   <translation>과대오차 판정</translation>
  </message>
  <message>
   <source>Within tolerance</source>
   <translation>허용범위 이내</translation>
  </message>
  <message>
   <source>Suspect</source>
   <translation>의심</translation>
  </message>
  <message>
   <source>Movement detected</source>
   <translation>변위 검출</translation>
  </message>
  <message>
   <source>Reference station</source>
   <translation>참조점</translation>
  </message>
  <message>
   <source>Removed in round</source>
   <translation>제거 회차</translation>
  </message>
  <message>
   <source>Sides</source>
   <translation>변의 수</translation>
  </message>
  <message>
   <source>Rank</source>
   <translation>순위</translation>
  </message>
  <message>
   <source>Geocentric {axis} (m)</source>
   <translation>지구중심 {axis} (m)</translation>
  </message>
  <message>
   <source>Latitude (°)</source>
   <translation>위도 (°)</translation>
  </message>
  <message>
   <source>Longitude (°)</source>
   <translation>경도 (°)</translation>
  </message>
  <message>
   <source>Ellipsoidal height (m)</source>
   <translation>타원체고 (m)</translation>
  </message>
  <message>
   <source>Easting (CRS units)</source>
   <translation>동향 좌표 E (좌표계 단위)</translation>
  </message>
  <message>
   <source>Northing (CRS units)</source>
   <translation>북향 좌표 N (좌표계 단위)</translation>
  </message>
  <message>
   <source>Point scale factor</source>
   <translation>축척계수</translation>
  </message>
  <message>
   <source>Combined factor, ground to grid</source>
   <translation>합성축척계수 (지상거리 → 평면거리)</translation>
  </message>
  <message>
   <source>Convergence (° from true north to grid north)</source>
   <translation>자오선수차 (°, 진북에서 도북까지)</translation>
  </message>
  <message>
   <source>Geoid height (m)</source>
   <translation>지오이드고 (m)</translation>
  </message>
  <message>
   <source>Elevation above the geoid (m)</source>
   <translation>표고 (m)</translation>
  </message>
  <message>
   <source>Elevation as given, not adjusted (m)</source>
   <translation>입력 표고, 미조정 (m)</translation>
  </message>
  <message>
   <source>Published latitude (°)</source>
   <translation>고시 위도 (°)</translation>
  </message>
  <message>
   <source>Published longitude (°)</source>
   <translation>고시 경도 (°)</translation>
  </message>
  <message>
   <source>Published ellipsoidal height (m)</source>
   <translation>고시 타원체고 (m)</translation>
  </message>
  <message>
   <source>Published elevation (m)</source>
   <translation>고시 표고 (m)</translation>
  </message>
  <message>
   <source>Published covariance {axis} (m²)</source>
   <translation>고시 공분산 {axis} (m²)</translation>
  </message>
  <message>
   <source>Sigma {axis} (m)</source>
   <translation>표준편차 {axis} (m)</translation>
  </message>
  <message>
   <source>Covariance {axis} (m²)</source>
   <translation>공분산 {axis} (m²)</translation>
  </message>
  <message>
   <source>Stated covariance {axis} (m²)</source>
   <translation>입력 공분산 {axis} (m²)</translation>
  </message>
  <message>
   <source>Semi-major axis (m)</source>
   <translation>장반경 (m)</translation>
  </message>
  <message>
   <source>Semi-minor axis (m)</source>
   <translation>단반경 (m)</translation>
  </message>
  <message>
   <source>Azimuth of the major axis (° from true north)</source>
   <translation>장축 방위각 (°, 진북 기준)</translation>
  </message>
  <message>
   <source>Vertical error (m)</source>
   <translation>수직오차 (m)</translation>
  </message>
  <message>
   <source>Circular radius (m)</source>
   <translation>오차원 반경 (m)</translation>
  </message>
  <message>
   <source>Local accuracy, horizontal (m)</source>
   <translation>국지정확도, 수평 (m)</translation>
  </message>
  <message>
   <source>Local accuracy, vertical (m)</source>
   <translation>국지정확도, 수직 (m)</translation>
  </message>
  <message>
   <source>Confidence (%)</source>
   <translation>신뢰수준 (%)</translation>
  </message>
  <message>
   <source>Enlargement on the map</source>
   <translation>지도상 확대 배율</translation>
  </message>
  <message>
   <source>Shift {axis} from the given position (m)</source>
   <translation>입력 위치로부터의 이동량 {axis} (m)</translation>
  </message>
  <message>
   <source>Vector Δ{axis} (m)</source>
   <translation>기선벡터 Δ{axis} (m)</translation>
  </message>
  <message>
   <source>Centring error at this mark (m)</source>
   <translation>이 표지의 구심 오차 (m)</translation>
  </message>
  <message>
   <source>Antenna height error at this mark (m)</source>
   <translation>이 표지의 안테나고 오차 (m)</translation>
  </message>
  <message>
   <source>Occupation at the start: sigma per horizontal axis (m)</source>
   <translation>시점의 설치: 수평 축별 표준편차 (m)</translation>
  </message>
  <message>
   <source>Occupation at the start: sigma up (m)</source>
   <translation>시점의 설치: 수직 표준편차 (m)</translation>
  </message>
  <message>
   <source>Occupation at the end: sigma per horizontal axis (m)</source>
   <translation>종점의 설치: 수평 축별 표준편차 (m)</translation>
  </message>
  <message>
   <source>Occupation at the end: sigma up (m)</source>
   <translation>종점의 설치: 수직 표준편차 (m)</translation>
  </message>
  <message>
   <source>Degrees of freedom of the error model</source>
   <translation>오차모델의 자유도</translation>
  </message>
  <message>
   <source>Length (m)</source>
   <translation>길이 (m)</translation>
  </message>
  <message>
   <source>Residual {axis} (m)</source>
   <translation>잔차 {axis} (m)</translation>
  </message>
  <message>
   <source>Tau {axis}</source>
   <translation>타우 {axis}</translation>
  </message>
  <message>
   <source>Largest tau over its critical value</source>
   <translation>임계값 대비 최대 타우</translation>
  </message>
  <message>
   <source>3D test</source>
   <translation>3차원 검정</translation>
  </message>
  <message>
   <source>Redundancy</source>
   <translation>잉여도</translation>
  </message>
  <message>
   <source>Observed value (m or °)</source>
   <translation>관측값 (m 또는 °)</translation>
  </message>
  <message>
   <source>Stated sigma (m or ″)</source>
   <translation>입력 표준편차 (m 또는 ″)</translation>
  </message>
  <message>
   <source>Factor on the sigmas</source>
   <translation>표준편차 배율</translation>
  </message>
  <message>
   <source>Sigma as used (m or ″)</source>
   <translation>적용 표준편차 (m 또는 ″)</translation>
  </message>
  <message>
   <source>Instrument height (m)</source>
   <translation>기계고 (m)</translation>
  </message>
  <message>
   <source>Target height (m)</source>
   <translation>목표고 (m)</translation>
  </message>
  <message>
   <source>Residual (m or ″)</source>
   <translation>잔차 (m 또는 ″)</translation>
  </message>
  <message>
   <source>Tau</source>
   <translation>타우</translation>
  </message>
  <message>
   <source>Detectable bias (m or ″)</source>
   <translation>최소검출오차 (m 또는 ″)</translation>
  </message>
  <message>
   <source>Effect of a detectable bias (m)</source>
   <translation>최소검출오차의 영향 (m)</translation>
  </message>
  <message>
   <source>Relative to the length (ppm)</source>
   <translation>길이 대비 (ppm)</translation>
  </message>
  <message>
   <source>Detectable bias {axis} (m)</source>
   <translation>최소검출오차 {axis} (m)</translation>
  </message>
  <message>
   <source>Effect of a detectable bias {axis} (m)</source>
   <translation>최소검출오차의 영향 {axis} (m)</translation>
  </message>
  <message>
   <source>Test statistic</source>
   <translation>검정통계량</translation>
  </message>
  <message>
   <source>Critical value</source>
   <translation>임계값</translation>
  </message>
  <message>
   <source>Horizontal test</source>
   <translation>수평 검정</translation>
  </message>
  <message>
   <source>Vertical test</source>
   <translation>수직 검정</translation>
  </message>
  <message>
   <source>Critical value, horizontal</source>
   <translation>임계값, 수평</translation>
  </message>
  <message>
   <source>Critical value, vertical</source>
   <translation>임계값, 수직</translation>
  </message>
  <message>
   <source>Detectable movement, horizontal (m)</source>
   <translation>최소검출변위, 수평 (m)</translation>
  </message>
  <message>
   <source>Detectable movement, vertical (m)</source>
   <translation>최소검출변위, 수직 (m)</translation>
  </message>
  <message>
   <source>Misclosure {axis} (m)</source>
   <translation>폐합차 {axis} (m)</translation>
  </message>
  <message>
   <source>Misclosure (m)</source>
   <translation>폐합차 (m)</translation>
  </message>
  <message>
   <source>Tolerance (m)</source>
   <translation>허용범위 (m)</translation>
  </message>
  <message>
   <source>Difference {axis} (m)</source>
   <translation>차이 {axis} (m)</translation>
  </message>
  <message>
   <source>Horizontal difference (m)</source>
   <translation>수평 차이 (m)</translation>
  </message>
  <message>
   <source>Misfit {axis} against the other control (m)</source>
   <translation>다른 기지점과의 불일치 {axis} (m)</translation>
  </message>
  <message>
   <source>Station error before, one sigma 3D (m)</source>
   <translation>추가 전 측점 오차, 3차원 1σ (m)</translation>
  </message>
  <message>
   <source>Station error after, one sigma 3D (m)</source>
   <translation>추가 후 측점 오차, 3차원 1σ (m)</translation>
  </message>
  <message>
   <source>Gain (%)</source>
   <translation>개선율 (%)</translation>
  </message>
  <message>
   <source>Largest station error after (m)</source>
   <translation>추가 후 최대 측점 오차 (m)</translation>
  </message>
  <message>
   <source>Adjust a network…</source>
   <translation>망조정…</translation>
  </message>
  <message>
   <source>Load example</source>
   <translation>예제 불러오기</translation>
  </message>
  <message>
   <source>Run procedure…</source>
   <translation>전체 절차 실행…</translation>
  </message>
  <message>
   <source>Open the procedure as a model…</source>
   <translation>절차를 모델로 열기…</translation>
  </message>
  <message>
   <source>Help</source>
   <translation>도움말</translation>
  </message>
  <message>
   <source>A Python package is missing.</source>
   <translation>필요한 Python 패키지가 없습니다.</translation>
  </message>
  <message>
   <source>The example could not be made.</source>
   <translation>예제를 만들 수 없습니다.</translation>
  </message>
  <message>
   <source>GNSS adjustment procedure</source>
   <translation>GNSS 망조정 절차</translation>
  </message>
  <message>
   <source>Type or paste published coordinates</source>
   <translation>고시성과 입력 또는 붙여넣기</translation>
  </message>
  <message>
   <source>Hold stations as the files give them</source>
   <translation>파일에 있는 좌표로 고정</translation>
  </message>
  <message>
   <source>From a table or layer</source>
   <translation>표 또는 레이어에서</translation>
  </message>
  <message>
   <source>Easting, northing</source>
   <translation>동향 좌표 E, 북향 좌표 N</translation>
  </message>
  <message>
   <source>Northing, easting</source>
   <translation>북향 좌표 N, 동향 좌표 E</translation>
  </message>
  <message>
   <source>Latitude, longitude</source>
   <translation>위도, 경도</translation>
  </message>
  <message>
   <source>Geocentric X, Y, Z</source>
   <translation>지심 X, Y, Z</translation>
  </message>
  <message>
   <source>Ellipsoidal heights</source>
   <translation>타원체고</translation>
  </message>
  <message>
   <source>Elevations</source>
   <translation>표고</translation>
  </message>
  <message>
   <source>Paste</source>
   <translation>붙여넣기</translation>
  </message>
  <message>
   <source>File…</source>
   <translation>파일…</translation>
  </message>
  <message>
   <source>In the job: {name}</source>
   <translation>작업에 포함됨: {name}</translation>
  </message>
  <message>
   <source>Give the published coordinates of at least one station, or take the control from the files or from a table.</source>
   <translation>한 점 이상의 고시성과를 입력하거나, 파일 또는 표에서 기지점을 가져오십시오.</translation>
  </message>
  <message>
   <source>Tick the stations to hold.</source>
   <translation>고정할 측점을 선택하십시오.</translation>
  </message>
  <message>
   <source>Choose the table or layer that has the control.</source>
   <translation>기지점이 있는 표나 레이어를 선택하십시오.</translation>
  </message>
  <message>
   <source>Control</source>
   <translation>기지점</translation>
  </message>
  <message>
   <source>Fill in the control stations only. Paste lines of a name and its coordinates.</source>
   <translation>기지점만 입력하십시오. 측점명과 좌표가 한 줄씩 있는 자료를 붙여넣어도 됩니다.</translation>
  </message>
  <message>
   <source>Tick the stations to hold. A processor's positions are often only rough.</source>
   <translation>고정할 측점을 선택하십시오. 기선해석 프로그램의 좌표는 근삿값인 경우가 많습니다.</translation>
  </message>
  <message>
   <source>A part of its name, or its EPSG code</source>
   <translation>영문 이름의 일부 또는 EPSG 코드</translation>
  </message>
  <message>
   <source>Choose from the list…</source>
   <translation>목록에서 선택…</translation>
  </message>
  <message>
   <source>“{text}” is not a known CRS. Choose one of those offered as you type.</source>
   <translation>“{text}” 좌표계를 찾을 수 없습니다. 입력할 때 나오는 목록에서 선택하십시오.</translation>
  </message>
  <message>
   <source>Pick on the map</source>
   <translation>지도에서 선택</translation>
  </message>
  <message>
   <source>Files, CRS and control</source>
   <translation>파일, 좌표계, 기지점</translation>
  </message>
  <message>
   <source>Settings of the job</source>
   <translation>작업 설정</translation>
  </message>
  <message>
   <source>Run again</source>
   <translation>다시 실행</translation>
  </message>
  <message>
   <source>New job</source>
   <translation>새 작업</translation>
  </message>
  <message>
   <source>Open a job…</source>
   <translation>작업 열기…</translation>
  </message>
  <message>
   <source>This job has no results that the panel can show. Run it, and replace any it has?</source>
   <translation>이 작업에는 패널에 표시할 수 있는 결과가 없습니다. 실행하여 기존 결과를 대체하시겠습니까?</translation>
  </message>
  <message>
   <source>Drawing the report</source>
   <translation>보고서 작성 중</translation>
  </message>
  <message>
   <source>Adjusting</source>
   <translation>조정 중</translation>
  </message>
  <message>
   <source>Yes</source>
   <translation>예</translation>
  </message>
  <message>
   <source>With reservations</source>
   <translation>조건부</translation>
  </message>
  <message>
   <source>No</source>
   <translation>아니요</translation>
  </message>
  <message>
   <source>Stations: {stations}. Baselines: {used} in use, {off} off.</source>
   <translation>측점 {stations}개. 기선 {used}개 사용, {off}개 사용 해제.</translation>
  </message>
  <message>
   <source>Observations: {used} in use, {off} off.</source>
   <translation>관측값: 사용 {used}개, 해제 {off}개.</translation>
  </message>
  <message>
   <source>Worst at {confidence:g} %: {across:.1f} mm horizontal, {up:.1f} mm vertical.</source>
   <translation>최대 오차({confidence:g} %): 수평 {across:.1f} mm, 수직 {up:.1f} mm.</translation>
  </message>
  <message>
   <source>Since the last run:</source>
   <translation>직전 실행과 비교:</translation>
  </message>
  <message>
   <source>Warning</source>
   <translation>경고</translation>
  </message>
  <message>
   <source>Baselines and occupations that are off</source>
   <translation>사용 해제된 기선과 설치</translation>
  </message>
  <message>
   <source>The list of baselines begins with these, each with its reason.</source>
   <translation>기선 목록의 맨 위에 사유와 함께 나옵니다.</translation>
  </message>
  <message>
   <source>Observations that are off</source>
   <translation>사용 해제된 관측값</translation>
  </message>
  <message>
   <source>The list of observations begins with these, each with its reason.</source>
   <translation>관측값 목록의 맨 앞에 각각의 사유와 함께 나옵니다.</translation>
  </message>
  <message>
   <source>Save the report as PDF or HTML…</source>
   <translation>보고서를 PDF 또는 HTML로 저장…</translation>
  </message>
  <message>
   <source>Save the coordinates as a spreadsheet…</source>
   <translation>좌표를 스프레드시트로 저장…</translation>
  </message>
  <message>
   <source>Lay out the map for printing…</source>
   <translation>인쇄용 지도 조판…</translation>
  </message>
  <message>
   <source>Show the job's folder</source>
   <translation>작업 폴더 열기</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>보고서</translation>
  </message>
  <message>
   <source>End the file's name in {endings}.</source>
   <translation>파일 이름은 다음 중 하나로 끝나야 합니다: {endings}.</translation>
  </message>
  <message>
   <source>Saved</source>
   <translation>저장됨</translation>
  </message>
  <message>
   <source>Occupations</source>
   <translation>설치</translation>
  </message>
  <message>
   <source>occupation off</source>
   <translation>설치 사용 해제</translation>
  </message>
  <message>
   <source>Length of the residual</source>
   <translation>잔차의 크기</translation>
  </message>
  <message>
   <source>Test</source>
   <translation>검정</translation>
  </message>
  <message>
   <source>State</source>
   <translation>상태</translation>
  </message>
  <message>
   <source>Residual: {east:+.1f} east, {north:+.1f} north, {up:+.1f} up (mm).</source>
   <translation>잔차: 동 {east:+.1f}, 북 {north:+.1f}, 상 {up:+.1f} (mm).</translation>
  </message>
  <message>
   <source>Residual</source>
   <translation>잔차</translation>
  </message>
  <message>
   <source>Station</source>
   <translation>측점</translation>
  </message>
  <message>
   <source>H (mm)</source>
   <translation>수평 (mm)</translation>
  </message>
  <message>
   <source>Horizontal accuracy</source>
   <translation>수평 정확도</translation>
  </message>
  <message>
   <source>V (mm)</source>
   <translation>수직 (mm)</translation>
  </message>
  <message>
   <source>Vertical accuracy</source>
   <translation>수직 정확도</translation>
  </message>
  <message>
   <source>Hold</source>
   <translation>고정</translation>
  </message>
  <message>
   <source>not adjusted</source>
   <translation>조정 안 됨</translation>
  </message>
  <message>
   <source>Easting</source>
   <translation>동향 좌표 E</translation>
  </message>
  <message>
   <source>Northing</source>
   <translation>북향 좌표 N</translation>
  </message>
  <message>
   <source>Latitude</source>
   <translation>위도</translation>
  </message>
  <message>
   <source>Longitude</source>
   <translation>경도</translation>
  </message>
  <message>
   <source>Height (m)</source>
   <translation>타원체고 (m)</translation>
  </message>
  <message>
   <source>Elevation (m)</source>
   <translation>표고 (m)</translation>
  </message>
  <message>
   <source>held in position</source>
   <translation>수평 고정</translation>
  </message>
  <message>
   <source>held in height</source>
   <translation>수직 고정</translation>
  </message>
  <message>
   <source>weighted</source>
   <translation>가중</translation>
  </message>
  <message>
   <source>Decision</source>
   <translation>결정</translation>
  </message>
  <message>
   <source>Time</source>
   <translation>시각</translation>
  </message>
  <message>
   <source>Undo</source>
   <translation>실행 취소</translation>
  </message>
  <message>
   <source>Takes back all that has the same number.</source>
   <translation>번호가 같은 결정을 모두 취소합니다.</translation>
  </message>
  <message>
   <source>Switch off {station} in session {session}</source>
   <translation>{session} 세션의 {station} 사용 해제</translation>
  </message>
  <message>
   <source>Keep {station} in session {session}</source>
   <translation>{session} 세션의 {station} 유지</translation>
  </message>
  <message>
   <source>Reason for your next decision (optional)</source>
   <translation>다음 결정의 사유(선택 사항)</translation>
  </message>
  <message>
   <source>Hand over</source>
   <translation>성과 내보내기</translation>
  </message>
  <message>
   <source>Findings</source>
   <translation>검토 사항</translation>
  </message>
  <message>
   <source>Observations</source>
   <translation>관측값</translation>
  </message>
  <message>
   <source>Decisions</source>
   <translation>결정</translation>
  </message>
  <message>
   <source>Cancel</source>
   <translation>취소</translation>
  </message>
  <message>
   <source>Drop a processor's exports, tables or a folder here.</source>
   <translation>기선해석 결과 파일, 표 또는 폴더를 여기에 끌어다 놓으십시오.</translation>
  </message>
  <message>
   <source>Take out</source>
   <translation>빼기</translation>
  </message>
  <message>
   <source>Try the example</source>
   <translation>예제 사용해 보기</translation>
  </message>
  <message>
   <source>Only for elevations</source>
   <translation>표고가 필요할 때만</translation>
  </message>
  <message>
   <source>Save the job as</source>
   <translation>작업 저장 위치</translation>
  </message>
  <message>
   <source>Back</source>
   <translation>돌아가기</translation>
  </message>
  <message>
   <source>Adjust</source>
   <translation>조정</translation>
  </message>
  <message>
   <source>CRS</source>
   <translation>좌표계</translation>
  </message>
  <message>
   <source>Add files…</source>
   <translation>파일 추가…</translation>
  </message>
  <message>
   <source>Settings…</source>
   <translation>설정…</translation>
  </message>
  <message>
   <source>1  Baselines</source>
   <translation>1  기선</translation>
  </message>
  <message>
   <source>2  Coordinate system of the results</source>
   <translation>2  성과의 좌표계</translation>
  </message>
  <message>
   <source>3  Control</source>
   <translation>3  기지점</translation>
  </message>
  <message>
   <source>In the job since {date}</source>
   <translation>작업에 추가한 날: {date}</translation>
  </message>
  <message>
   <source>Reading</source>
   <translation>읽는 중</translation>
  </message>
  <message>
   <source>Choose a folder and a name for the job.</source>
   <translation>작업을 저장할 폴더와 이름을 지정하십시오.</translation>
  </message>
  <message>
   <source>{path} exists. Give the job another name.</source>
   <translation>{path} 파일이 이미 있습니다. 작업에 다른 이름을 지정하십시오.</translation>
  </message>
  <message>
   <source>Stations: {STATION_COUNT}. Baselines: {BASELINE_COUNT}.</source>
   <translation>측점 {STATION_COUNT}개, 기선 {BASELINE_COUNT}개.</translation>
  </message>
  <message>
   <source>Not pasted: {names}. A line takes a station of the files and up to three coordinates.</source>
   <translation>붙여넣지 못한 줄: {names}. 한 줄에는 파일에 있는 측점명과 최대 세 개의 좌표가 와야 합니다.</translation>
  </message>
  <message>
   <source>Search</source>
   <translation>검색</translation>
  </message>
  <message>
   <source>Datum</source>
   <translation>기준 조건(조정 방법)</translation>
  </message>
  <message>
   <source>Constrained gives final coordinates. Minimal and free show the baselines' own quality, undistorted by the control; free keeps the mean position of the stations marked datum, or of all that have a position.</source>
   <translation>최종성과는 다점고정조정으로 구합니다. 최소제약조정과 자유망조정은 기지점에 의한 왜곡 없이 기선 자체의 품질을 보여 줍니다. 자유망조정은 datum으로 표시된 측점(없으면 위치가 있는 모든 측점)의 평균 위치를 유지합니다.</translation>
  </message>
  <message>
   <source>Constrained: hold all control</source>
   <translation>다점고정조정(기지점 2점 이상을 고정하는 조정계산): 모든 기지점 고정</translation>
  </message>
  <message>
   <source>Minimal: hold the first control station</source>
   <translation>최소제약조정(가정 3차원망 조정계산): 첫 번째 기지점 고정</translation>
  </message>
  <message>
   <source>Free: inner constraints</source>
   <translation>자유망조정: 내부제약</translation>
  </message>
  <message>
   <source>Scale of the errors</source>
   <translation>오차 산정 기준</translation>
  </message>
  <message>
   <source>Choose a priori when the covariances are known to be realistic, or the network is very small.</source>
   <translation>공분산이 현실적이라고 확인되었거나 망이 매우 작으면 사전분산 기준을 선택하십시오.</translation>
  </message>
  <message>
   <source>A posteriori: multiply by the variance factor</source>
   <translation>사후분산 기준: 사후분산인자를 곱함</translation>
  </message>
  <message>
   <source>A priori: trust the covariances</source>
   <translation>사전분산 기준: 공분산을 그대로 사용</translation>
  </message>
  <message>
   <source>Estimate rotation and scale</source>
   <translation>회전 및 축척 추정</translation>
  </message>
  <message>
   <source>Use it when the baselines and the control are in different frames. It takes three control stations.</source>
   <translation>기선과 기지점의 기준좌표계가 다를 때 사용하십시오. 기지점 3점이 필요합니다.</translation>
  </message>
  <message>
   <source>Horizontal tolerance (m)</source>
   <translation>수평 허용범위 (m)</translation>
  </message>
  <message>
   <source>Give it to pass or fail each station on its circular radius at the confidence level.</source>
   <translation>입력하면 신뢰수준에서의 오차원 반경으로 각 측점의 합격 여부를 판정합니다.</translation>
  </message>
  <message>
   <source>Vertical tolerance (m)</source>
   <translation>수직 허용범위 (m)</translation>
  </message>
  <message>
   <source>Give it to pass or fail each station on its vertical error at the confidence level.</source>
   <translation>입력하면 신뢰수준에서의 수직오차로 각 측점의 합격 여부를 판정합니다.</translation>
  </message>
  <message>
   <source>Power for detectable biases (%)</source>
   <translation>최소검출오차의 검정력 (%)</translation>
  </message>
  <message>
   <source>How often a bias of the detectable size is caught. Change it if a specification says so.</source>
   <translation>최소검출오차 크기의 오차가 검출될 확률입니다. 작업규정에서 달리 정한 경우에 바꾸십시오.</translation>
  </message>
  <message>
   <source>Significance for detectable biases (%)</source>
   <translation>최소검출오차의 유의수준 (%)</translation>
  </message>
  <message>
   <source>If empty, that of the outlier tests. Give 0.1 for Baarda's classical figures.</source>
   <translation>비워 두면 과대오차 검정의 유의수준을 사용합니다. Baarda의 고전적인 값을 얻으려면 0.1을 입력하십시오.</translation>
  </message>
  <message>
   <source>Enlargement of the ellipses</source>
   <translation>오차타원 확대 배율</translation>
  </message>
  <message>
   <source>0 picks a round number that suits the network. Give one to compare maps of several runs.</source>
   <translation>0이면 망에 알맞은 배율을 자동으로 정합니다. 여러 실행 결과의 지도를 비교하려면 값을 입력하십시오.</translation>
  </message>
  <message>
   <source>Error ellipses</source>
   <translation>오차타원</translation>
  </message>
  <message>
   <source>Enlarged, one per station: how well it is placed against the control.</source>
   <translation>측점마다 하나씩 확대하여 그립니다. 기지점에 대한 위치의 정확도를 나타냅니다.</translation>
  </message>
  <message>
   <source>Relative error ellipses</source>
   <translation>상대오차타원</translation>
  </message>
  <message>
   <source>Enlarged, one per observed pair: how well the two are placed against each other.</source>
   <translation>관측한 측점 쌍마다 하나씩 확대하여 그립니다. 두 측점 상호 간의 정확도를 나타냅니다.</translation>
  </message>
  <message>
   <source>Degrees of freedom</source>
   <translation>자유도</translation>
  </message>
  <message>
   <source>Baselines and observations that nothing checks</source>
   <translation>점검되지 않는 기선과 관측값</translation>
  </message>
  <message>
   <source>Largest circular radius (m)</source>
   <translation>최대 오차원 반경 (m)</translation>
  </message>
  <message>
   <source>Largest vertical error (m)</source>
   <translation>최대 수직오차 (m)</translation>
  </message>
  <message>
   <source>Detectable bias over its sigma</source>
   <translation>표준편차 대비 최소검출오차</translation>
  </message>
  <message>
   <source>Every station is within the tolerances</source>
   <translation>모든 측점이 허용범위 이내</translation>
  </message>
  <message>
   <source>Weighted sum of squared residuals</source>
   <translation>잔차의 가중제곱합</translation>
  </message>
  <message>
   <source>Variance factor</source>
   <translation>사후분산인자</translation>
  </message>
  <message>
   <source>Baselines and observations flagged as outliers</source>
   <translation>과대오차로 표시된 기선과 관측값</translation>
  </message>
  <message>
   <source>Critical value of tau</source>
   <translation>타우 임계값</translation>
  </message>
  <message>
   <source>Chi-square test passed</source>
   <translation>카이제곱 검정 통과</translation>
  </message>
  <message>
   <source>Rotation about {axis} (arcseconds)</source>
   <translation>{axis}축 회전 (초)</translation>
  </message>
  <message>
   <source>Scale (ppm)</source>
   <translation>축척 (ppm)</translation>
  </message>
  <message>
   <source>Closure tolerance</source>
   <translation>폐합차 허용범위</translation>
  </message>
  <message>
   <source>Choose the form that your specification uses. It limits the length of the misclosure.</source>
   <translation>작업규정에서 사용하는 형식을 선택하십시오. 폐합차 벡터의 길이에 적용됩니다.</translation>
  </message>
  <message>
   <source>mm + ppm of the loop's length</source>
   <translation>mm + 폐합환 길이의 ppm</translation>
  </message>
  <message>
   <source>mm × √(number of sides)</source>
   <translation>mm × √(변의 수)</translation>
  </message>
  <message>
   <source>Closure tolerance: mm</source>
   <translation>폐합차 허용범위: mm</translation>
  </message>
  <message>
   <source>The constant part, or the mm per √side.</source>
   <translation>상수항, 또는 √(변의 수)에 곱하는 mm 값입니다.</translation>
  </message>
  <message>
   <source>Closure tolerance: ppm</source>
   <translation>폐합차 허용범위: ppm</translation>
  </message>
  <message>
   <source>The part that grows with length, in the first form.</source>
   <translation>첫 번째 형식에서 길이에 비례하는 항입니다.</translation>
  </message>
  <message>
   <source>Loops</source>
   <translation>폐합환</translation>
  </message>
  <message>
   <source>Each loop with its misclosure, to see where they fail.</source>
   <translation>각 폐합환과 그 폐합차입니다. 허용범위를 초과한 곳을 볼 수 있습니다.</translation>
  </message>
  <message>
   <source>Repeated baselines</source>
   <translation>중복기선</translation>
  </message>
  <message>
   <source>Each repeat against the first observation of its pair.</source>
   <translation>각 중복 관측을 같은 측점 쌍의 첫 관측과 비교한 것입니다.</translation>
  </message>
  <message>
   <source>Loops and repeats over the tolerance</source>
   <translation>허용범위를 초과한 폐합환 및 중복기선</translation>
  </message>
  <message>
   <source>Loops and repeats over the tolerance after the removals</source>
   <translation>제거 후 허용범위를 넘는 폐합환과 중복기선</translation>
  </message>
  <message>
   <source>For control with no sigmas of its own. Raise it for old or lower-order control; 0 takes it as exact.</source>
   <translation>표준편차가 따로 없는 기지점에 적용합니다. 오래되었거나 등급이 낮은 기지점이면 높이십시오. 0이면 오차가 없는 것으로 봅니다.</translation>
  </message>
  <message>
   <source>Horizontal sigma of the control (m)</source>
   <translation>기지점의 수평 표준편차 (m)</translation>
  </message>
  <message>
   <source>Vertical sigma of the control (m)</source>
   <translation>기지점의 수직 표준편차 (m)</translation>
  </message>
  <message>
   <source>Suspect control, worst first</source>
   <translation>의심 기지점(심한 순)</translation>
  </message>
  <message>
   <source>{figure}: standard error</source>
   <translation>{figure}: 표준오차</translation>
  </message>
  <message>
   <source>East, north and up differences at each station, drawn as arrows.</source>
   <translation>각 측점의 동, 북, 수직 방향 차이를 화살표로 그립니다.</translation>
  </message>
  <message>
   <source>Mean horizontal difference (m)</source>
   <translation>수평 차이 평균 (m)</translation>
  </message>
  <message>
   <source>RMS horizontal difference (m)</source>
   <translation>수평 차이 RMS (m)</translation>
  </message>
  <message>
   <source>Largest horizontal difference (m)</source>
   <translation>수평 차이 최댓값 (m)</translation>
  </message>
  <message>
   <source>Smallest horizontal difference (m)</source>
   <translation>수평 차이 최솟값 (m)</translation>
  </message>
  <message>
   <source>Mean size of the vertical difference (m)</source>
   <translation>수직 차이 절댓값의 평균 (m)</translation>
  </message>
  <message>
   <source>RMS vertical difference (m)</source>
   <translation>수직 차이 RMS (m)</translation>
  </message>
  <message>
   <source>Largest vertical difference (m)</source>
   <translation>수직 차이 최댓값 (m)</translation>
  </message>
  <message>
   <source>Smallest vertical difference (m)</source>
   <translation>수직 차이 최솟값 (m)</translation>
  </message>
  <message>
   <source>Positions compared</source>
   <translation>비교한 위치</translation>
  </message>
  <message>
   <source>A table of baselines, or the path of a job, a spreadsheet or a processor's export.</source>
   <translation>기선 표, 또는 작업, 스프레드시트, 기선해석 프로그램이 내보낸 파일의 경로입니다.</translation>
  </message>
  <message>
   <source>Points or a table with id. A rough position for one station is enough. May be left empty if an epoch brings its own.</source>
   <translation>id가 있는 점 또는 표입니다. 한 측점의 개략 위치면 충분합니다. 어느 한 시기에 측점이 들어 있으면 비워도 됩니다.</translation>
  </message>
  <message>
   <source>Earlier baselines</source>
   <translation>이전 기선</translation>
  </message>
  <message>
   <source>Later baselines</source>
   <translation>이후 기선</translation>
  </message>
  <message>
   <source>Earlier correlations</source>
   <translation>이전 기선의 상관관계</translation>
  </message>
  <message>
   <source>Later correlations</source>
   <translation>이후 기선의 상관관계</translation>
  </message>
  <message>
   <source>Horizontal a (mm)</source>
   <translation>수평 a (mm)</translation>
  </message>
  <message>
   <source>Horizontal b (ppm)</source>
   <translation>수평 b (ppm)</translation>
  </message>
  <message>
   <source>Vertical a (mm)</source>
   <translation>수직 a (mm)</translation>
  </message>
  <message>
   <source>Vertical b (ppm)</source>
   <translation>수직 b (ppm)</translation>
  </message>
  <message>
   <source>Sigma = a + b × length; east and north each get the horizontal sigma over √2.</source>
   <translation>표준편차 = a + b × 기선장. 동·북 성분에는 각각 수평 표준편차를 √2로 나눈 값을 적용합니다.</translation>
  </message>
  <message>
   <source>Error model to estimate</source>
   <translation>추정할 오차모델</translation>
  </message>
  <message>
   <source>The automatic model allows for occupations, length and the stated covariances, as far as each shows. The Korean procedure uses a + b·L with the vertical twice the horizontal. Only the automatic model allows for baselines that share a session.</source>
   <translation>자동 모델은 설치, 기선장, 입력 공분산을 자료에 드러나는 만큼 반영합니다. 한국의 절차는 수직이 수평의 두 배인 a + b·L을 씁니다. 세션을 공유하는 기선을 고려하는 것은 자동 모델뿐입니다.</translation>
  </message>
  <message>
   <source>a + b·L, horizontal and vertical</source>
   <translation>a + b·L, 수평과 수직 각각</translation>
  </message>
  <message>
   <source>a + b·L, vertical twice horizontal</source>
   <translation>a + b·L, 수직은 수평의 2배</translation>
  </message>
  <message>
   <source>Factors on the stated sigmas, per group</source>
   <translation>입력 표준편차에 곱할 그룹별 배율</translation>
  </message>
  <message>
   <source>Automatic</source>
   <translation>자동</translation>
  </message>
  <message>
   <source>The stated covariances as they are</source>
   <translation>입력 공분산 그대로</translation>
  </message>
  <message>
   <source>Centring error (mm)</source>
   <translation>구심오차 (mm)</translation>
  </message>
  <message>
   <source>The sigma east and north.</source>
   <translation>동쪽과 북쪽의 표준편차입니다.</translation>
  </message>
  <message>
   <source>Antenna height error (mm)</source>
   <translation>안테나고 오차 (mm)</translation>
  </message>
  <message>
   <source>The sigma up.</source>
   <translation>수직 표준편차입니다.</translation>
  </message>
  <message>
   <source>A station's column {column}, in metres, takes its place.</source>
   <translation>측점의 {column} 열(미터)이 있으면 그 값을 대신 씁니다.</translation>
  </message>
  <message>
   <source>Of one occupation, where the sessions cannot show it.</source>
   <translation>세션으로 알 수 없을 때 쓰는 설치 한 번의 오차입니다.</translation>
  </message>
  <message>
   <source>Horizontal factor of the largest group</source>
   <translation>가장 큰 그룹의 수평 배율</translation>
  </message>
  <message>
   <source>Vertical factor of the largest group</source>
   <translation>가장 큰 그룹의 수직 배율</translation>
  </message>
  <message>
   <source>Tectonic plate</source>
   <translation>지각판</translation>
  </message>
  <message>
   <source>Carries stations that have no velocity to the target epoch. If empty, that of the datum. One of: {plates}.</source>
   <translation>속도가 없는 측점을 목표 기준시점으로 옮기는 데 사용합니다. 비우면 측지계의 판을 사용합니다. 선택지: {plates}.</translation>
  </message>
  <message>
   <source>Target frame</source>
   <translation>목표 기준좌표계</translation>
  </message>
  <message>
   <source>Such as KGD2002, GDA2020, ETRF2000 or ITRF2020. If empty, the datum of the CRS.</source>
   <translation>예: KGD2002, GDA2020, ETRF2000, ITRF2020. 비우면 CRS의 측지계를 사용합니다.</translation>
  </message>
  <message>
   <source>Target epoch</source>
   <translation>목표 기준시점</translation>
  </message>
  <message>
   <source>A date or a decimal year. If empty, that of the datum or of the control; with neither, each row keeps its own.</source>
   <translation>날짜 또는 소수 연도입니다. 비우면 측지계나 기지점의 기준시점을 사용하고, 둘 다 없으면 각 행의 기준시점을 유지합니다.</translation>
  </message>
  <message>
   <source>Frame of the baselines</source>
   <translation>기선의 기준좌표계</translation>
  </message>
  <message>
   <source>For rows with no frame. It is that of the orbits, such as ITRF2020, whatever datum the base station was entered in.</source>
   <translation>frame이 없는 행에 적용합니다. 기준국 좌표를 어느 측지계로 입력했든 ITRF2020과 같은 궤도력의 기준좌표계입니다.</translation>
  </message>
  <message>
   <source>Epoch of the baselines</source>
   <translation>기선의 기준시점</translation>
  </message>
  <message>
   <source>For rows with no epoch: when they were observed, as a date or a decimal year.</source>
   <translation>epoch가 없는 행에 적용합니다. 관측한 때를 날짜나 소수 연도로 입력합니다.</translation>
  </message>
  <message>
   <source>Brings baselines and control to one frame and epoch first. Use it for long baselines and for observed positions.</source>
   <translation>먼저 기선과 기지점을 하나의 기준좌표계와 기준시점으로 맞춥니다. 장기선이나 위치 관측값에 사용하십시오.</translation>
  </message>
  <message>
   <source>Transform to the control's frame</source>
   <translation>기지점의 기준좌표계로 변환</translation>
  </message>
  <message>
   <source>Switched off before, and in use again because of KEEP_BASELINES: {names}.</source>
   <translation>이전에 사용 해제되었으나 KEEP_BASELINES 설정에 따라 다시 사용하는 기선: {names}.</translation>
  </message>
  <message>
   <source>KEEP_BASELINES names baselines that no test removed, but that are switched off in the input: {names}. They stay off. To use them, set enabled to 1.</source>
   <translation>KEEP_BASELINES 목록의 다음 기선은 검정으로 제거된 것이 아니라 입력 자료에서 사용 해제되어 있습니다: {names}. 이 기선은 계속 제외됩니다. 사용하려면 enabled 값을 1로 설정하십시오.</translation>
  </message>
  <message>
   <source>KEEP_OBSERVATIONS names rows that no test removed, but that are switched off in the input: {names}. They stay off. To use them, set enabled to 1.</source>
   <translation>KEEP_OBSERVATIONS에 검정으로 제거된 것이 아니라 입력에서 사용 해제된 행이 있습니다: {names}. 해제된 채로 둡니다. 사용하려면 enabled를 1로 설정하십시오.</translation>
  </message>
  <message>
   <source>Held again as published, because of KEEP_CONTROL: {names}.</source>
   <translation>KEEP_CONTROL 설정에 따라 고시성과에 다시 고정한 기지점: {names}.</translation>
  </message>
  <message>
   <source>KEEP_CONTROL keeps these only in part, as their fixed column says: {names}.</source>
   <translation>KEEP_CONTROL 목록의 다음 기지점은 fixed 열에 따라 일부 성분만 고정합니다: {names}.</translation>
  </message>
  <message>
   <source>KEEP_CONTROL names stations that are not control in the input: {names}. They stay free. To hold them, give their published positions and set their fixed column.</source>
   <translation>KEEP_CONTROL 목록의 다음 측점은 입력 자료에서 기지점이 아닙니다: {names}. 이 측점은 고정하지 않습니다. 고정하려면 고시성과를 입력하고 fixed 열을 설정하십시오.</translation>
  </message>
  <message>
   <source>An earlier run switched off {name}. {reason}</source>
   <translation>이전 실행에서 {name} 기선을 사용 해제했습니다. {reason}</translation>
  </message>
  <message>
   <source>It switched off {count} more. The column reason says why.</source>
   <translation>그 밖에 {count}개를 더 사용 해제했습니다. 사유는 reason 열에 있습니다.</translation>
  </message>
  <message>
   <source>Points or a table with id, a position, and fixed = 1 for control. Only control needs a position. May be left empty if the baselines are an exchange file that holds the stations too.</source>
   <translation>id와 위치가 있고 기지점은 fixed = 1인 포인트 또는 테이블입니다. 위치는 기지점에만 필요합니다. 기선이 측점까지 담은 교환 파일이면 비워 두어도 됩니다.</translation>
  </message>
  <message>
   <source>A table with from_id, to_id, geocentric dx, dy, dz and their covariance, or the path of a spreadsheet or a processor's export. Rows with enabled = 0 are not used.</source>
   <translation>from_id, to_id, 지구중심 dx, dy, dz와 그 공분산이 있는 테이블, 또는 스프레드시트나 기선해석 결과 파일의 경로입니다. enabled = 0인 행은 사용하지 않습니다.</translation>
  </message>
  <message>
   <source>Stations to hold fixed</source>
   <translation>고정할 측점</translation>
  </message>
  <message>
   <source>Ids separated by commas. Use it to try other control: it replaces the fixed column.</source>
   <translation>ID를 쉼표로 구분하여 입력하십시오. fixed 열을 대신하므로 다른 기지점을 시험해 볼 때 사용합니다.</translation>
  </message>
  <message>
   <source>Correlations between baselines</source>
   <translation>기선 간 상관관계</translation>
  </message>
  <message>
   <source>Give this whenever the import made one: without it, session baselines count as independent.</source>
   <translation>가져오기에서 만들어졌다면 반드시 지정하십시오. 없으면 같은 세션의 기선을 서로 독립으로 취급합니다.</translation>
  </message>
  <message>
   <source>BASELINES or OBSERVATIONS is needed. Give at least one of them.</source>
   <translation>BASELINES 또는 OBSERVATIONS 입력이 필요합니다. 적어도 하나를 지정하십시오.</translation>
  </message>
  <message>
   <source>These baselines were imported with correlations, but CORRELATIONS is empty, so they count as independent. Give it for rigorous results.</source>
   <translation>이 기선들은 상관관계와 함께 가져왔지만 CORRELATIONS가 비어 있어 서로 독립으로 취급합니다. 엄밀한 결과를 얻으려면 지정하십시오.</translation>
  </message>
  <message>
   <source>Geoid grid</source>
   <translation>지오이드 격자</translation>
  </message>
  <message>
   <source>Geoid heights in metres. Give it to get elevations, or to use control that has an elevation and no ellipsoidal height.</source>
   <translation>지오이드고(m)입니다. 표고를 구하거나, 타원체고 없이 표고만 있는 기지점을 사용할 때 지정합니다.</translation>
  </message>
  <message>
   <source>Constant geoid height (m)</source>
   <translation>일정한 지오이드고 (m)</translation>
  </message>
  <message>
   <source>Instead of a grid, for a small site: the geoid's height above the ellipsoid of the stations. A real geoid slopes by centimetres a kilometre.</source>
   <translation>좁은 현장에서 격자 대신 사용합니다. 측점의 타원체 기준 지오이드고입니다. 실제 지오이드는 1 km에 수 cm씩 기울어 있습니다.</translation>
  </message>
  <message>
   <source>Both GEOID and GEOID_HEIGHT are given. Leave one of them empty.</source>
   <translation>GEOID와 GEOID_HEIGHT가 모두 지정되었습니다. 하나는 비워 두십시오.</translation>
  </message>
  <message>
   <source>CRS of the results</source>
   <translation>결과의 좌표계</translation>
  </message>
  <message>
   <source>Also the CRS of stations that carry none, such as a table of grid coordinates. If empty, that of the station layer; with neither, latitude and longitude on GRS80.</source>
   <translation>평면좌표 테이블처럼 좌표계가 없는 측점의 좌표계로도 쓰입니다. 비워 두면 측점 레이어의 좌표계를, 그것도 없으면 GRS80 경위도를 사용합니다.</translation>
  </message>
  <message>
   <source>Encoding of text files</source>
   <translation>텍스트 파일의 인코딩</translation>
  </message>
  <message>
   <source>Such as utf-8, cp949 or cp1252. Needed only when a message says that it cannot be told.</source>
   <translation>예: utf-8, cp949, cp1252. 인코딩을 판별할 수 없다는 메시지가 나올 때만 필요합니다.</translation>
  </message>
  <message>
   <source>Station columns</source>
   <translation>측점의 열</translation>
  </message>
  <message>
   <source>Baseline columns</source>
   <translation>기선의 열</translation>
  </message>
  <message>
   <source>Use it when a column is not found, or the wrong one is: from_id=Base, to_id=Rover.</source>
   <translation>열을 찾지 못하거나 잘못 찾을 때 사용하십시오. 예: from_id=Base, to_id=Rover.</translation>
  </message>
  <message>
   <source>Use it when a column is not found, or the wrong one is: id=Name, northing=X, easting=Y.</source>
   <translation>열을 찾지 못하거나 잘못 찾을 때 사용하십시오. 예: id=Name, northing=X, easting=Y.</translation>
  </message>
  <message>
   <source>The stations and their positions, for the map or the next step.</source>
   <translation>지도나 다음 단계에 쓸 측점과 그 위치입니다.</translation>
  </message>
  <message>
   <source>Every baseline, used or not, for the map or the next step.</source>
   <translation>지도나 다음 단계에 쓸 모든 기선이며, 사용하지 않은 기선도 포함합니다.</translation>
  </message>
  <message>
   <source>Correlations</source>
   <translation>상관관계</translation>
  </message>
  <message>
   <source>The cross-covariances between baselines, for the next step.</source>
   <translation>다음 단계에 쓸 기선 간 상호공분산입니다.</translation>
  </message>
  <message>
   <source>Levelling and total-station observations</source>
   <translation>수준측량 및 토털스테이션 관측값</translation>
  </message>
  <message>
   <source>A table with kind, from_id, to_id and value, or the path of a file that holds such observations. With it, the baselines may be left empty.</source>
   <translation>kind, from_id, to_id, value 열이 있는 테이블이나 그런 관측값이 든 파일의 경로입니다. 이것을 지정하면 기선은 비워 둘 수 있습니다.</translation>
  </message>
  <message>
   <source>Observation columns</source>
   <translation>관측값 열</translation>
  </message>
  <message>
   <source>Use it when a column is not found, or the wrong one is: from_id=Setup, value=Reading.</source>
   <translation>열을 찾지 못하거나 잘못 찾을 때 사용합니다: from_id=Setup, value=Reading.</translation>
  </message>
  <message>
   <source>For observations that state no sigma.</source>
   <translation>표준편차가 없는 관측값에 적용합니다.</translation>
  </message>
  <message>
   <source>Of the instrument and of each target, for observations that state no sigma.</source>
   <translation>기계와 각 목표의 오차로, 표준편차가 없는 관측값에 적용합니다.</translation>
  </message>
  <message>
   <source>Coefficient of refraction</source>
   <translation>굴절계수</translation>
  </message>
  <message>
   <source>For zenith angles: the Earth's radius over the ray's. STAR*NET states half of it.</source>
   <translation>천정각에 적용하며, 지구 반지름을 광선의 곡률 반지름으로 나눈 값입니다. STAR*NET은 이 값의 절반을 표시합니다.</translation>
  </message>
  <message>
   <source>Sigma of a distance (mm)</source>
   <translation>거리의 표준편차 (mm)</translation>
  </message>
  <message>
   <source>Sigma of a distance, plus (ppm)</source>
   <translation>거리의 표준편차, 비례 부분 (ppm)</translation>
  </message>
  <message>
   <source>Sigma of a direction (arcseconds)</source>
   <translation>방향의 표준편차 (초)</translation>
  </message>
  <message>
   <source>Sigma of a zenith angle (arcseconds)</source>
   <translation>천정각의 표준편차 (초)</translation>
  </message>
  <message>
   <source>Sigma of levelling (mm per √km)</source>
   <translation>수준측량의 표준편차 (√km당 mm)</translation>
  </message>
  <message>
   <source>Total station: centring error (mm)</source>
   <translation>토털스테이션: 구심오차 (mm)</translation>
  </message>
  <message>
   <source>Total station: height error (mm)</source>
   <translation>토털스테이션: 높이 오차 (mm)</translation>
  </message>
  <message>
   <source>Every levelling and total-station observation, used or not. Written if there are any.</source>
   <translation>사용 여부와 관계없이 모든 수준측량 및 토털스테이션 관측값입니다. 관측값이 있을 때만 기록합니다.</translation>
  </message>
  <message>
   <source>Outlier test</source>
   <translation>과대오차 검정</translation>
  </message>
  <message>
   <source>Tau suits covariances of unknown scale. Use Baarda's only with realistic ones. The 3D test suits blunders in no particular direction.</source>
   <translation>타우 검정은 공분산의 크기를 모를 때 적합합니다. Baarda 검정은 공분산이 현실적일 때만 사용하십시오. 3차원 검정은 방향이 일정하지 않은 과대오차에 적합합니다.</translation>
  </message>
  <message>
   <source>Tau test (Pope)</source>
   <translation>Pope의 타우 검정</translation>
  </message>
  <message>
   <source>w-test (Baarda)</source>
   <translation>Baarda의 w 검정</translation>
  </message>
  <message>
   <source>3D test of the whole vector</source>
   <translation>벡터 전체의 3차원 검정</translation>
  </message>
  <message>
   <source>Test each group first</source>
   <translation>그룹별로 먼저 검정</translation>
  </message>
  <message>
   <source>Groups (group_id) are tested alone and then merged. Turn it off if they are not districts or campaigns.</source>
   <translation>그룹(group_id)을 따로 검정한 뒤 통합합니다. 그룹이 사업지구나 관측사업이 아니면 끄십시오.</translation>
  </message>
  <message>
   <source>Most baselines to remove (%)</source>
   <translation>기선 제거 한도 (%)</translation>
  </message>
  <message>
   <source>When more fail, the error model is the likelier fault. Raise it only for data known to be poor.</source>
   <translation>이보다 많이 기각되면 오차모델이 원인일 가능성이 더 큽니다. 품질이 나쁘다고 확인된 자료에서만 높이십시오.</translation>
  </message>
  <message>
   <source>Baseline ids separated by commas. Use it to overrule a removal.</source>
   <translation>기선 ID를 쉼표로 구분하여 입력하십시오. 자동 제거를 막을 때 사용합니다.</translation>
  </message>
  <message>
   <source>Observation ids separated by commas. Use it to overrule a removal.</source>
   <translation>쉼표로 구분한 관측값 ID입니다. 제거 결정을 뒤집을 때 사용합니다.</translation>
  </message>
  <message>
   <source>Baselines and observations removed</source>
   <translation>제거한 기선과 관측값</translation>
  </message>
  <message>
   <source>For the first page of the report.</source>
   <translation>보고서 첫 쪽에 표시됩니다.</translation>
  </message>
  <message>
   <source>Specification</source>
   <translation>적용 규정</translation>
  </message>
  <message>
   <source>Choose one to have the result judged by its rules. Those that are not known, or cannot be applied, are listed as not tested.</source>
   <translation>선택하면 그 규정의 기준으로 결과를 판정합니다. 확인되지 않았거나 적용할 수 없는 기준은 미검정로 표시됩니다.</translation>
  </message>
  <message>
   <source>None</source>
   <translation>없음</translation>
  </message>
  <message>
   <source>Korea: national control survey</source>
   <translation>대한민국: 국가기준점측량</translation>
  </message>
  <message>
   <source>Korea: public survey</source>
   <translation>대한민국: 공공측량</translation>
  </message>
  <message>
   <source>Japan: public survey</source>
   <translation>일본: 공공측량</translation>
  </message>
  <message>
   <source>ALTA/NSPS land title survey</source>
   <translation>ALTA/NSPS 토지권원측량</translation>
  </message>
  <message>
   <source>NGS 92: accuracy targets</source>
   <translation>NGS 92: 정확도 목표</translation>
  </message>
  <message>
   <source>Project</source>
   <translation>작업명</translation>
  </message>
  <message>
   <source>Client</source>
   <translation>발주자</translation>
  </message>
  <message>
   <source>Surveyor</source>
   <translation>측량자</translation>
  </message>
  <message>
   <source>Specification file</source>
   <translation>규정 파일</translation>
  </message>
  <message>
   <source>Your own rules, instead of one of those. The manual shows how to write them.</source>
   <translation>위 규정 대신 사용할 자체 기준입니다. 작성 방법은 설명서에 있습니다.</translation>
  </message>
  <message>
   <source>Class of the specification</source>
   <translation>규정의 등급</translation>
  </message>
  <message>
   <source>1 to 4 for Korean public surveys, 1 or 2 for Japan; Primary, Secondary or Local for NGS 92. If empty, the strictest.</source>
   <translation>대한민국 공공측량은 1~4, 일본은 1 또는 2, NGS 92는 Primary, Secondary, Local 중 하나입니다. 비워 두면 가장 엄격한 등급입니다.</translation>
  </message>
  <message>
   <source>Pairs for relative accuracy</source>
   <translation>상대정확도를 판정할 측점 쌍</translation>
  </message>
  <message>
   <source>For ALTA/NSPS, the boundary corners in order: A, B, C, A. Separate several such lists with semicolons. If empty, the pairs that a baseline joins.</source>
   <translation>ALTA/NSPS에서는 경계점을 순서대로 씁니다: A, B, C, A. 여러 목록은 세미콜론으로 구분합니다. 비워 두면 기선으로 연결된 쌍을 사용합니다.</translation>
  </message>
  <message>
   <source>Give SPECIFICATION or SPECIFICATION_FILE, not both.</source>
   <translation>SPECIFICATION 또는 SPECIFICATION_FILE 중 하나만 지정하십시오.</translation>
  </message>
  <message>
   <source>Without a specification, its class and pairs are not used.</source>
   <translation>규정을 선택하지 않아 등급과 측점 쌍은 사용하지 않습니다.</translation>
  </message>
  <message>
   <source>Every rule of the specification was tested and passed</source>
   <translation>규정의 모든 기준을 검정하였고 합격함</translation>
  </message>
  <message>
   <source>Of the ellipses and of every test. Raise it to flag fewer good baselines.</source>
   <translation>오차타원과 모든 검정의 신뢰수준입니다. 높이면 정상 기선이 과대오차로 판정되는 일이 줄어듭니다.</translation>
  </message>
  <message>
   <source>Treat a failed test as an error</source>
   <translation>검정 불합격을 오류로 처리</translation>
  </message>
  <message>
   <source>Use it to stop a model or a script. The outputs are written first.</source>
   <translation>모델이나 스크립트를 중단시킬 때 사용하십시오. 산출물은 그 전에 기록됩니다.</translation>
  </message>
  <message>
   <source>Verdict: passed, reserved, failed or untested</source>
   <translation>판정: passed, reserved, failed 또는 untested</translation>
  </message>
  <message>
   <source>Every test passed</source>
   <translation>모든 검정 통과</translation>
  </message>
  <message>
   <source>One HTML file to read, print or hand in.</source>
   <translation>열람, 인쇄, 제출에 쓸 수 있는 HTML 파일 하나입니다.</translation>
  </message>
  <message>
   <source>HTML files</source>
   <translation>HTML 파일</translation>
  </message>
  <message>
   <source>Normal curve</source>
   <translation>정규분포 곡선</translation>
  </message>
  <message>
   <source>Values beyond the axis, counted in the end bars: {count}.</source>
   <translation>축 범위를 벗어나 양 끝 막대에 포함한 값: {count}개.</translation>
  </message>
  <message>
   <source>Standardised residual τ</source>
   <translation>표준화잔차 τ</translation>
  </message>
  <message>
   <source>Components</source>
   <translation>성분 수</translation>
  </message>
  <message>
   <source>Length</source>
   <translation>길이</translation>
  </message>
  <message>
   <source>Relative error</source>
   <translation>상대오차</translation>
  </message>
  <message>
   <source>Horizontal</source>
   <translation>수평</translation>
  </message>
  <message>
   <source>Horizontal tolerance</source>
   <translation>수평 허용범위</translation>
  </message>
  <message>
   <source>Vertical tolerance</source>
   <translation>수직 허용범위</translation>
  </message>
  <message>
   <source>Stations, in input order</source>
   <translation>측점(입력 순서)</translation>
  </message>
  <message>
   <source>Absolute error</source>
   <translation>절대오차</translation>
  </message>
  <message>
   <source>Beyond tolerance</source>
   <translation>허용범위 초과</translation>
  </message>
  <message>
   <source>Summed length</source>
   <translation>기선장 합계</translation>
  </message>
  <message>
   <source>Misclosure ÷ tolerance</source>
   <translation>폐합차 ÷ 허용범위</translation>
  </message>
  <message>
   <source>Horizontal sigma</source>
   <translation>수평 표준편차</translation>
  </message>
  <message>
   <source>Vertical sigma</source>
   <translation>수직 표준편차</translation>
  </message>
  <message>
   <source>Stated</source>
   <translation>입력값</translation>
  </message>
  <message>
   <source>Model</source>
   <translation>모델</translation>
  </message>
  <message>
   <source>The largest values are drawn, with a sample of the rest.</source>
   <translation>큰 값은 모두 그리고 나머지는 표본만 그렸습니다.</translation>
  </message>
  <message>
   <source>Vertical</source>
   <translation>수직</translation>
  </message>
  <message>
   <source>Names that do not fit: {count}.</source>
   <translation>공간이 부족하여 생략한 점명: {count}개.</translation>
  </message>
  <message>
   <source>Baseline</source>
   <translation>기선</translation>
  </message>
  <message>
   <source>Unchecked</source>
   <translation>점검되지 않음</translation>
  </message>
  <message>
   <source>Switched off</source>
   <translation>사용 해제</translation>
  </message>
  <message>
   <source>Outlier</source>
   <translation>과대오차</translation>
  </message>
  <message>
   <source>Total-station sight</source>
   <translation>토털스테이션 시준선</translation>
  </message>
  <message>
   <source>Levelled line</source>
   <translation>수준 노선</translation>
  </message>
  <message>
   <source>Proposed</source>
   <translation>제안 기선</translation>
  </message>
  <message>
   <source>Vertical error</source>
   <translation>수직오차</translation>
  </message>
  <message>
   <source>Error ellipse</source>
   <translation>오차타원</translation>
  </message>
  <message>
   <source>Vertical difference</source>
   <translation>수직 차이</translation>
  </message>
  <message>
   <source>Horizontal difference</source>
   <translation>수평 차이</translation>
  </message>
  <message>
   <source>Only the largest in each neighbourhood is drawn.</source>
   <translation>가까이 모인 것 중에서는 가장 큰 것만 그렸습니다.</translation>
  </message>
  <message>
   <source>Enlarged {scale} times; the bar at the lower left gives the true size.</source>
   <translation>{scale}배 확대했으며 왼쪽 아래의 막대가 실제 크기를 나타냅니다.</translation>
  </message>
  <message>
   <source>No movement detected</source>
   <translation>변위 검출 안 됨</translation>
  </message>
  <message>
   <source>Vertical displacement</source>
   <translation>수직 변위</translation>
  </message>
  <message>
   <source>Horizontal displacement</source>
   <translation>수평 변위</translation>
  </message>
  <message>
   <source>Baselines drawn: {count} of {total}.</source>
   <translation>기선 {total}개 중 {count}개를 그렸습니다.</translation>
  </message>
  <message>
   <source>Surveyed by</source>
   <translation>측량자</translation>
  </message>
  <message>
   <source>Checked by</source>
   <translation>점검자</translation>
  </message>
  <message>
   <source>Name, signature and date</source>
   <translation>성명, 서명, 날짜</translation>
  </message>
  <message>
   <source>All are in {place}.</source>
   <translation>전체 목록의 위치: {place}.</translation>
  </message>
  <message>
   <source>For all, ask for the output {name}.</source>
   <translation>전체 목록이 필요하면 {name} 출력을 지정하십시오.</translation>
  </message>
  <message>
   <source>Shown: {count} of {total}; this list is complete only up to {limit}.</source>
   <translation>전체 {total}개 중 {count}개를 표시합니다. 이 목록은 {limit}개 이하일 때에만 모두 싣습니다.</translation>
  </message>
  <message>
   <source>Figure {number}.</source>
   <translation>그림 {number}.</translation>
  </message>
  <message>
   <source>Contents</source>
   <translation>목차</translation>
  </message>
  <message>
   <source>This report has no figures, because the Python package matplotlib is missing. Install it for the Python of QGIS, and run again.</source>
   <translation>파이썬 패키지 matplotlib이 없어 이 보고서에는 그림이 없습니다. QGIS의 파이썬에 설치한 뒤 다시 실행하십시오.</translation>
  </message>
  <message>
   <source>Table {number}.</source>
   <translation>표 {number}.</translation>
  </message>
  <message>
   <source>Accuracy</source>
   <translation>정확도</translation>
  </message>
  <message>
   <source>A posteriori, the covariances are multiplied by {factor:.3f}.</source>
   <translation>사후분산 기준이므로 공분산에 {factor:.3f}배를 곱합니다.</translation>
  </message>
  <message>
   <source>A priori, the weights are taken at their word.</source>
   <translation>사전분산 기준이므로 중량을 그대로 신뢰합니다.</translation>
  </message>
  <message>
   <source>Absolute errors are those of a station against the datum; relative errors, of one end of a baseline against the other.</source>
   <translation>절대오차는 망의 기준에 대한 측점의 오차이고, 상대오차는 기선의 한쪽 끝에 대한 다른 쪽 끝의 오차입니다.</translation>
  </message>
  <message>
   <source>Every station is held fixed, so none has an error to state.</source>
   <translation>모든 측점이 고정되어 있어 제시할 오차가 없습니다.</translation>
  </message>
  <message>
   <source>Horizontal, semi-major axis</source>
   <translation>수평, 장반경</translation>
  </message>
  <message>
   <source>Horizontal, over the length</source>
   <translation>수평, 기선장 대비</translation>
  </message>
  <message>
   <source>Relative accuracy of the pairs of stations joined by a baseline.</source>
   <translation>기선으로 연결된 측점 쌍의 상대정확도.</translation>
  </message>
  <message>
   <source>Accuracy of each station.</source>
   <translation>측점별 정확도.</translation>
  </message>
  <message>
   <source>The least accurate stations.</source>
   <translation>정확도가 가장 낮은 측점.</translation>
  </message>
  <message>
   <source>Ellipse</source>
   <translation>오차타원</translation>
  </message>
  <message>
   <source>Local accuracy</source>
   <translation>국지정확도</translation>
  </message>
  <message>
   <source>One sigma</source>
   <translation>1σ 표준편차</translation>
  </message>
  <message>
   <source>Major</source>
   <translation>장반경</translation>
  </message>
  <message>
   <source>Minor</source>
   <translation>단반경</translation>
  </message>
  <message>
   <source>Azimuth</source>
   <translation>방위각</translation>
  </message>
  <message>
   <source>Radius</source>
   <translation>반경</translation>
  </message>
  <message>
   <source>Absolute</source>
   <translation>절대정확도</translation>
  </message>
  <message>
   <source>Tolerance</source>
   <translation>허용범위</translation>
  </message>
  <message>
   <source>All but the sigmas are at the confidence level. Major and minor are semi-axes; the azimuth is that of the major one, clockwise from true north.</source>
   <translation>표준편차 이외의 값은 모두 해당 신뢰수준의 값입니다. 방위각은 진북에서 시계 방향으로 잰 장축의 방향입니다.</translation>
  </message>
  <message>
   <source>Horizontal, circular radius</source>
   <translation>수평, 오차원 반경</translation>
  </message>
  <message>
   <source>The tolerances.</source>
   <translation>허용범위 판정.</translation>
  </message>
  <message>
   <source>Quantity</source>
   <translation>항목</translation>
  </message>
  <message>
   <source>Largest error</source>
   <translation>최대 오차</translation>
  </message>
  <message>
   <source>Stations beyond</source>
   <translation>초과 측점 수</translation>
  </message>
  <message>
   <source>Result</source>
   <translation>결과</translation>
  </message>
  <message>
   <source>Local accuracy, radius</source>
   <translation>국지정확도, 반경</translation>
  </message>
  <message>
   <source>Local accuracy, vertical</source>
   <translation>국지정확도, 수직</translation>
  </message>
  <message>
   <source>Absolute accuracy of the stations that are not fixed.</source>
   <translation>고정하지 않은 측점의 절대정확도.</translation>
  </message>
  <message>
   <source>The circle holds the horizontal position with the same confidence as the ellipse. Local accuracy is the median of a station's relative errors to its neighbours.</source>
   <translation>오차원은 오차타원과 같은 신뢰수준으로 수평위치를 포함하는 원입니다. 국지정확도는 한 측점과 인접 측점들 사이의 상대오차의 중앙값입니다.</translation>
  </message>
  <message>
   <source>The network, with absolute error ellipses and vertical errors.</source>
   <translation>절대오차타원과 수직오차를 표시한 망도.</translation>
  </message>
  <message>
   <source>Absolute error by station: circular radius and vertical error.</source>
   <translation>측점별 절대오차: 오차원 반경과 수직오차.</translation>
  </message>
  <message>
   <source>Absolute error by station: semi-major axis and vertical error.</source>
   <translation>측점별 절대오차: 장반경과 수직오차.</translation>
  </message>
  <message>
   <source>Relative error ellipses, at the middle of each observed pair.</source>
   <translation>관측한 각 측점 쌍의 중간에 표시한 상대오차타원.</translation>
  </message>
  <message>
   <source>Relative error against length. The horizontal one is the semi-major axis.</source>
   <translation>기선장에 따른 상대오차. 수평오차는 장반경입니다.</translation>
  </message>
  <message>
   <source>Relative accuracy, largest ellipse first.</source>
   <translation>상대정확도(오차타원이 큰 순).</translation>
  </message>
  <message>
   <source>Adjustment</source>
   <translation>망조정</translation>
  </message>
  <message>
   <source>Minimally constrained adjustment</source>
   <translation>최소제약조정</translation>
  </message>
  <message>
   <source>Final adjustment</source>
   <translation>최종조정</translation>
  </message>
  <message>
   <source>The minimal adjustment only places the network, and so tests the baselines alone.</source>
   <translation>최소제약조정은 망의 위치만 정하므로 기선만을 검정합니다.</translation>
  </message>
  <message>
   <source>The final one holds the control more tightly than the test of the control does, so the verdict rests on that test, and not on the final chi-square and τ.</source>
   <translation>최종 조정은 기지점 검정보다 기지점을 더 강하게 구속하므로, 판정은 최종 조정의 카이제곱과 τ가 아니라 기지점 검정에 따릅니다.</translation>
  </message>
  <message>
   <source>Summary of the adjustment.</source>
   <translation>조정의 요약.</translation>
  </message>
  <message>
   <source>constrained</source>
   <translation>다점고정조정(기지점을 고정하는 조정계산)</translation>
  </message>
  <message>
   <source>minimally constrained</source>
   <translation>최소제약조정(가정 3차원망 조정계산)</translation>
  </message>
  <message>
   <source>free network (inner constraints)</source>
   <translation>자유망조정(내부제약)</translation>
  </message>
  <message>
   <source>Held fixed</source>
   <translation>3차원 고정점</translation>
  </message>
  <message>
   <source>Held horizontally</source>
   <translation>수평 고정점</translation>
  </message>
  <message>
   <source>Held vertically</source>
   <translation>수직 고정점</translation>
  </message>
  <message>
   <source>Weighted control</source>
   <translation>가중 기지점</translation>
  </message>
  <message>
   <source>Datum stations</source>
   <translation>자유망 기준 측점</translation>
  </message>
  <message>
   <source>Baselines in use</source>
   <translation>사용한 기선</translation>
  </message>
  <message>
   <source>Observations in use</source>
   <translation>사용 중인 관측값</translation>
  </message>
  <message>
   <source>Observed components</source>
   <translation>관측값(성분)의 수</translation>
  </message>
  <message>
   <source>Unknowns</source>
   <translation>미지수의 수</translation>
  </message>
  <message>
   <source>East</source>
   <translation>동</translation>
  </message>
  <message>
   <source>North</source>
   <translation>북</translation>
  </message>
  <message>
   <source>Up</source>
   <translation>수직</translation>
  </message>
  <message>
   <source>Rotation about the axis {axis} (arcseconds)</source>
   <translation>{axis} 방향 축의 회전 (초)</translation>
  </message>
  <message>
   <source>Standard error</source>
   <translation>표준오차</translation>
  </message>
  <message>
   <source>Value</source>
   <translation>값</translation>
  </message>
  <message>
   <source>Significant at {confidence} %</source>
   <translation>유의 여부(신뢰수준 {confidence} %)</translation>
  </message>
  <message>
   <source>yes</source>
   <translation>예</translation>
  </message>
  <message>
   <source>no</source>
   <translation>아니요</translation>
  </message>
  <message>
   <source>East, north and up give the same rotation again, at the centre of the network. Rotations are anticlockwise, seen from the tip of the axis. A positive scale means that the baselines are longer than the control implies.</source>
   <translation>동, 북, 수직 축의 값은 같은 회전을 망의 중심에서 다시 나타낸 것입니다. 회전은 축의 끝에서 보아 반시계 방향이 양입니다. 축척이 양이면 기선이 기지점으로 계산한 길이보다 깁니다.</translation>
  </message>
  <message>
   <source>Rotation and scale of the baselines against the control. Errors are {variance}.</source>
   <translation>기지점에 대한 기선의 회전과 축척. 오차는 {variance}입니다.</translation>
  </message>
  <message>
   <source>Chi-square test, two-sided, at {confidence} %</source>
   <translation>카이제곱 검정(양측, 신뢰수준 {confidence} %)</translation>
  </message>
  <message>
   <source>Weighted sum of squares, vᵀPv</source>
   <translation>가중제곱합 vᵀPv</translation>
  </message>
  <message>
   <source>Variance factor, a posteriori</source>
   <translation>사후분산인자</translation>
  </message>
  <message>
   <source>Range that the test accepts</source>
   <translation>검정의 채택 범위</translation>
  </message>
  <message>
   <source>Critical value of τ</source>
   <translation>τ의 임계값</translation>
  </message>
  <message>
   <source>Baselines beyond it</source>
   <translation>임계값을 초과한 기선</translation>
  </message>
  <message>
   <source>Observations beyond it</source>
   <translation>이를 넘는 관측값</translation>
  </message>
  <message>
   <source>Errors are stated</source>
   <translation>오차 산정 기준</translation>
  </message>
  <message>
   <source>Factor on the covariances</source>
   <translation>공분산에 곱한 계수</translation>
  </message>
  <message>
   <source>Closures</source>
   <translation>폐합차</translation>
  </message>
  <message>
   <source>The baselines form no loop and none is repeated, so none was tested.</source>
   <translation>폐합환을 이루는 기선과 중복기선이 없어 점검하지 못했습니다.</translation>
  </message>
  <message>
   <source>The tolerance is {mm:g} mm times the square root of the number of sides.</source>
   <translation>허용범위는 {mm:g} mm에 변의 수의 제곱근을 곱한 값입니다.</translation>
  </message>
  <message>
   <source>The tolerance is {mm:g} mm + {ppm:g} ppm of the summed lengths.</source>
   <translation>허용범위는 {mm:g} mm + 기선장 합계의 {ppm:g} ppm입니다.</translation>
  </message>
  <message>
   <source>The vectors around a loop should add up to nothing, whatever their weights and the control. The length of what remains, the misclosure, is tested.</source>
   <translation>폐합환을 이루는 기선벡터의 합은 중량이나 기지점과 관계없이 0이어야 합니다. 합하고 남은 벡터의 길이인 폐합차를 점검합니다.</translation>
  </message>
  <message>
   <source>The lists are of the baselines as given, unless they say otherwise.</source>
   <translation>별도의 표시가 없는 목록은 입력된 기선 그대로의 결과입니다.</translation>
  </message>
  <message>
   <source>A loop within one session cannot show a wrong mark or antenna height.</source>
   <translation>한 세션 안의 폐합환으로는 표지 오인이나 안테나고 오류를 알 수 없습니다.</translation>
  </message>
  <message>
   <source>Loops, after the removals</source>
   <translation>폐합환 (제거 후)</translation>
  </message>
  <message>
   <source>Repeated baselines, after the removals</source>
   <translation>중복기선 (제거 후)</translation>
  </message>
  <message>
   <source>Misclosures of loops and repeated baselines. Those above the line fail.</source>
   <translation>폐합환과 중복기선의 폐합차. 선보다 위에 있으면 허용범위 초과입니다.</translation>
  </message>
  <message>
   <source>Baselines common to the failing loops, most often first.</source>
   <translation>허용범위를 초과한 폐합환에 공통된 기선(빈도순).</translation>
  </message>
  <message>
   <source>Failing loops and repeats</source>
   <translation>초과한 폐합환·중복기선 수</translation>
  </message>
  <message>
   <source>No loop through these baselines closes.</source>
   <translation>이 기선을 지나는 폐합환은 모두 허용범위를 초과합니다.</translation>
  </message>
  <message>
   <source>Loop closures, worst first.</source>
   <translation>환폐합차(심한 순).</translation>
  </message>
  <message>
   <source>The first baseline named minus the second. The length is that of both together.</source>
   <translation>앞에 적은 기선에서 뒤의 기선을 뺀 값입니다. 길이는 두 기선의 합입니다.</translation>
  </message>
  <message>
   <source>Repeated baselines, worst first.</source>
   <translation>중복기선의 교차(심한 순).</translation>
  </message>
  <message>
   <source>Loops that still fail after the removals.</source>
   <translation>제거 후에도 허용범위를 초과하는 폐합환.</translation>
  </message>
  <message>
   <source>Repeated baselines that still fail after the removals.</source>
   <translation>제거 후에도 허용범위를 초과하는 중복기선.</translation>
  </message>
  <message>
   <source>Closures at a glance.</source>
   <translation>폐합차 점검의 요약.</translation>
  </message>
  <message>
   <source>Check</source>
   <translation>점검 항목</translation>
  </message>
  <message>
   <source>Tested</source>
   <translation>점검 수</translation>
  </message>
  <message>
   <source>Median misclosure</source>
   <translation>폐합차 중앙값</translation>
  </message>
  <message>
   <source>For all, run “{tool}” on the output baselines.</source>
   <translation>전체 목록은 산출된 기선에 “{tool}” 도구를 실행하여 얻을 수 있습니다.</translation>
  </message>
  <message>
   <source>Geocentric</source>
   <translation>지구중심 좌표계</translation>
  </message>
  <message>
   <source>Local</source>
   <translation>국지 좌표계</translation>
  </message>
  <message>
   <source>Size</source>
   <translation>크기</translation>
  </message>
  <message>
   <source>Misclosure</source>
   <translation>폐합차</translation>
  </message>
  <message>
   <source>Limit</source>
   <translation>허용범위</translation>
  </message>
  <message>
   <source>Stations {stations}; baselines {baselines}</source>
   <translation>측점 {stations} / 기선 {baselines}</translation>
  </message>
  <message>
   <source>The network has no control station to compare.</source>
   <translation>망에 비교할 기지점이 없습니다.</translation>
  </message>
  <message>
   <source>The published positions are compared with the minimally constrained adjustment (held: {names}). Since a held station may itself be wrong, each one is also tested against all the other control, allowing for its uncertainty, at {confidence} % confidence for all tests together.</source>
   <translation>고시성과를 최소제약조정(고정점: {names})의 결과와 비교합니다. 고정점 자체가 잘못되었을 수도 있으므로, 각 기지점을 불확도를 고려하여 나머지 모든 기지점에 대해서도 검정합니다. 신뢰수준은 검정 전체에 대해 {confidence} %입니다.</translation>
  </message>
  <message>
   <source>Control that states no sigmas is allowed {0:g} mm horizontally and {1:g} mm in height.</source>
   <translation>표준편차가 없는 기지점에는 수평 {0:g} mm, 높이 {1:g} mm의 불확도를 허용합니다.</translation>
  </message>
  <message>
   <source>As a whole, the control that stays has a test value of {0:.2f}, against {1:.2f}.</source>
   <translation>남은 기지점 전체의 검정값은 {0:.2f}, 임계값은 {1:.2f}입니다.</translation>
  </message>
  <message>
   <source>suspect, released</source>
   <translation>의심, 고정 해제</translation>
  </message>
  <message>
   <source>suspect, still held</source>
   <translation>의심, 고정 유지</translation>
  </message>
  <message>
   <source>Control stations, worst first.</source>
   <translation>기지점 검정 결과(심한 순).</translation>
  </message>
  <message>
   <source>Adjusted minus published</source>
   <translation>조정값 − 고시성과</translation>
  </message>
  <message>
   <source>Others minus published</source>
   <translation>나머지 기준 − 고시성과</translation>
  </message>
  <message>
   <source>Test value</source>
   <translation>검정값</translation>
  </message>
  <message>
   <source>“Others” is where the baselines and the remaining control put the station. Up is the difference in ellipsoidal height.</source>
   <translation>“나머지 기준”은 기선과 나머지 기지점으로 구한 측점의 위치입니다. 수직은 타원체고의 차이입니다.</translation>
  </message>
  <message>
   <source>Minimally constrained minus published positions: sizes of the differences.</source>
   <translation>최소제약조정 좌표와 고시성과의 차이의 통계값.</translation>
  </message>
  <message>
   <source>The ellipsoidal height h is above the ellipsoid. The elevation H = h − N is above the geoid, of height N; the errors stated leave out the geoid's own.</source>
   <translation>타원체고 h는 타원체면으로부터의 높이입니다. 표고 H = h − N은 지오이드고가 N인 지오이드면으로부터의 높이이며, 표시된 오차에는 지오이드의 오차가 포함되지 않습니다.</translation>
  </message>
  <message>
   <source>Heights are elevations. Without a geoid, no ellipsoidal height is known.</source>
   <translation>높이는 표고입니다. 지오이드가 없어 타원체고는 알 수 없습니다.</translation>
  </message>
  <message>
   <source>Heights are ellipsoidal. They are not elevations above the geoid or the sea.</source>
   <translation>높이는 타원체고입니다. 지오이드나 해수면으로부터의 표고가 아닙니다.</translation>
  </message>
  <message>
   <source>One unit of this CRS is {unit:.10g} m; heights and errors are metric all the same.</source>
   <translation>이 좌표계의 1단위는 {unit:.10g} m입니다. 높이와 오차는 그대로 미터법 단위입니다.</translation>
  </message>
  <message>
   <source>Ellipsoidal height h</source>
   <translation>타원체고 h</translation>
  </message>
  <message>
   <source>Geoid height N</source>
   <translation>지오이드고 N</translation>
  </message>
  <message>
   <source>Elevation H</source>
   <translation>표고 H</translation>
  </message>
  <message>
   <source>Adjusted coordinates in {crs}.</source>
   <translation>조정좌표({crs}).</translation>
  </message>
  <message>
   <source>Status</source>
   <translation>구분</translation>
  </message>
  <message>
   <source>The horizontal accuracy is the radius of a circle. At an unchecked station a blunder would go unseen, whatever its accuracy.</source>
   <translation>수평 정확도는 오차원의 반경입니다. 미점검 측점은 정확도와 관계없이 과대오차가 있어도 검출되지 않습니다.</translation>
  </message>
  <message>
   <source>A baseline without a session counts as one.</source>
   <translation>세션이 없는 기선은 각각 한 세션으로 셉니다.</translation>
  </message>
  <message>
   <source>Stations in doubt. They may be further off than their accuracy says.</source>
   <translation>위치가 의심되는 측점. 표시된 정확도보다 오차가 클 수 있습니다.</translation>
  </message>
  <message>
   <source>The same stations by latitude and longitude, counted from Greenwich.</source>
   <translation>같은 측점의 위도와 경도 (그리니치 기준).</translation>
  </message>
  <message>
   <source>The accuracies are relative to the held control, which is taken as exact.</source>
   <translation>정확도는 오차가 없다고 가정한 고정 기지점에 대한 값입니다.</translation>
  </message>
  <message>
   <source>The accuracies are relative to the mean of the datum stations.</source>
   <translation>정확도는 기준 측점들의 평균 위치에 대한 값입니다.</translation>
  </message>
  <message>
   <source>No factor is given where the scale of the projection depends on the direction.</source>
   <translation>투영의 축척이 방향에 따라 달라지는 곳에는 축척계수를 표시하지 않습니다.</translation>
  </message>
  <message>
   <source>A ground distance times the combined factor is the grid distance.</source>
   <translation>지상거리에 합성축척계수를 곱하면 평면거리가 됩니다.</translation>
  </message>
  <message>
   <source>Scale factor</source>
   <translation>축척계수</translation>
  </message>
  <message>
   <source>Combined factor</source>
   <translation>합성축척계수</translation>
  </message>
  <message>
   <source>Convergence</source>
   <translation>자오선수차</translation>
  </message>
  <message>
   <source>The convergence runs from true north clockwise to grid north.</source>
   <translation>자오선수차는 진북에서 도북까지 시계 방향으로 잰 각입니다.</translation>
  </message>
  <message>
   <source>not held</source>
   <translation>고정 안 함</translation>
  </message>
  <message>
   <source>The control as published.</source>
   <translation>기지점의 고시성과.</translation>
  </message>
  <message>
   <source>Held</source>
   <translation>고정</translation>
  </message>
  <message>
   <source>Network diagram</source>
   <translation>망도</translation>
  </message>
  <message>
   <source>The network. The arrow points to true north.</source>
   <translation>관측망. 화살표는 진북을 가리킵니다.</translation>
  </message>
  <message>
   <source>Inset {letters}.</source>
   <translation>확대도 {letters}.</translation>
  </message>
  <message>
   <source>District overlaps</source>
   <translation>지구 간 중복점</translation>
  </message>
  <message>
   <source>Each district was adjusted alone, with one station held. At the stations that two districts share, the difference is the district minus the reference district. It includes any error in the two held positions.</source>
   <translation>각 지구를 한 측점만 고정하여 따로 조정했습니다. 두 지구의 중복점에서 차이는 해당 지구의 좌표에서 비교 기준 지구의 좌표를 뺀 값이며, 두 고정점의 위치 오차도 포함합니다.</translation>
  </message>
  <message>
   <source>Each difference is the station minus the reference of the same name.</source>
   <translation>각 차이는 측점의 좌표에서 이름이 같은 비교 기준 측점의 좌표를 뺀 값입니다.</translation>
  </message>
  <message>
   <source>Up is the difference in ellipsoidal height.</source>
   <translation>수직은 타원체고의 차이입니다.</translation>
  </message>
  <message>
   <source>Sizes of the differences.</source>
   <translation>좌표차 크기의 통계값.</translation>
  </message>
  <message>
   <source>Differences by station, largest first.</source>
   <translation>측점별 좌표차(큰 순).</translation>
  </message>
  <message>
   <source>Difference</source>
   <translation>차이</translation>
  </message>
  <message>
   <source>Direction</source>
   <translation>방향</translation>
  </message>
  <message>
   <source>Count</source>
   <translation>개수</translation>
  </message>
  <message>
   <source>Mean</source>
   <translation>평균</translation>
  </message>
  <message>
   <source>RMS</source>
   <translation>RMS</translation>
  </message>
  <message>
   <source>Maximum</source>
   <translation>최대</translation>
  </message>
  <message>
   <source>Minimum</source>
   <translation>최소</translation>
  </message>
  <message>
   <source>The differences on the map. A bar that points up is a greater height.</source>
   <translation>좌표차의 분포도. 위로 향한 막대는 높이가 더 높음을 뜻합니다.</translation>
  </message>
  <message>
   <source>District</source>
   <translation>지구</translation>
  </message>
  <message>
   <source>Reference district</source>
   <translation>비교 기준 지구</translation>
  </message>
  <message>
   <source>Differences by pair of districts, largest first.</source>
   <translation>지구 쌍별 좌표차(큰 순).</translation>
  </message>
  <message>
   <source>Shared stations</source>
   <translation>중복점</translation>
  </message>
  <message>
   <source>The sigmas were taken as they are.</source>
   <translation>표준편차를 그대로 사용했습니다.</translation>
  </message>
  <message>
   <source>The figures below were estimated by restricted maximum likelihood.</source>
   <translation>아래의 계수는 제한최대우도법(REML)으로 추정했습니다.</translation>
  </message>
  <message>
   <source>Nothing was estimated from these baselines.</source>
   <translation>이 기선들로부터 추정한 값은 없습니다.</translation>
  </message>
  <message>
   <source>To use a model of your own, give it in A_H, B_H, A_V and B_V.</source>
   <translation>직접 정한 오차모델을 쓰려면 A_H, B_H, A_V, B_V에 지정하십시오.</translation>
  </message>
  <message>
   <source>Constant and length</source>
   <translation>상수항 및 거리항</translation>
  </message>
  <message>
   <source>Stated covariance</source>
   <translation>입력 공분산</translation>
  </message>
  <message>
   <source>The two occupations</source>
   <translation>양 끝의 장비 설치</translation>
  </message>
  <message>
   <source>Mean share of a baseline's variance</source>
   <translation>기선 분산에서 차지하는 평균 비율</translation>
  </message>
  <message>
   <source>The terms of the automatic error model.</source>
   <translation>자동 오차모델의 구성 항.</translation>
  </message>
  <message>
   <source>Term</source>
   <translation>항</translation>
  </message>
  <message>
   <source>Factors on the stated sigmas in that term, by group.</source>
   <translation>입력 공분산 항의 표준편차에 곱한 그룹별 계수.</translation>
  </message>
  <message>
   <source>Factor</source>
   <translation>배율</translation>
  </message>
  <message>
   <source>The a + b·L that is closest to the weights. It describes them, and is not used.</source>
   <translation>중량에 가장 가까운 a + b·L. 설명용이며 조정에는 사용하지 않습니다.</translation>
  </message>
  <message>
   <source>The error model: one sigma is a + b·L, for a baseline of length L.</source>
   <translation>오차모델: 기선장이 L인 기선의 표준편차는 a + b·L입니다.</translation>
  </message>
  <message>
   <source>East and north, each</source>
   <translation>동·북 각 성분</translation>
  </message>
  <message>
   <source>Constant part a</source>
   <translation>상수항 a</translation>
  </message>
  <message>
   <source>Proportional part b</source>
   <translation>거리비례항 b</translation>
  </message>
  <message>
   <source>The horizontal figures are two-dimensional: east and north each get 1/√2 of them. The stated correlations are kept.</source>
   <translation>수평 계수는 2차원 값이며 동·북 성분에는 각각 그 1/√2을 적용합니다. 입력된 상관관계는 유지합니다.</translation>
  </message>
  <message>
   <source>Factors on the stated sigmas (not on the variances), by group.</source>
   <translation>입력 표준편차(분산이 아님)에 곱하는 그룹별 배율.</translation>
  </message>
  <message>
   <source>Horizontal, stated</source>
   <translation>수평, 입력값</translation>
  </message>
  <message>
   <source>Horizontal, model</source>
   <translation>수평, 모델</translation>
  </message>
  <message>
   <source>Vertical, stated</source>
   <translation>수직, 입력값</translation>
  </message>
  <message>
   <source>Vertical, model</source>
   <translation>수직, 모델</translation>
  </message>
  <message>
   <source>One-sigma errors of the baselines, a priori: as stated, and under the model.</source>
   <translation>기선의 표준편차(1σ, 사전분산 기준): 입력값과 모델값.</translation>
  </message>
  <message>
   <source>Frame and epoch</source>
   <translation>기준좌표계 및 기준시점</translation>
  </message>
  <message>
   <source>The routes taken. Covariances are unchanged.</source>
   <translation>적용한 변환 경로입니다. 공분산은 바꾸지 않았습니다.</translation>
  </message>
  <message>
   <source>Rows</source>
   <translation>대상</translation>
  </message>
  <message>
   <source>Route</source>
   <translation>변환 경로</translation>
  </message>
  <message>
   <source>Largest change</source>
   <translation>최대 변화량</translation>
  </message>
  <message>
   <source>Where</source>
   <translation>위치</translation>
  </message>
  <message>
   <source>Inputs and settings</source>
   <translation>입력 자료 및 설정</translation>
  </message>
  <message>
   <source>Setting</source>
   <translation>설정 항목</translation>
  </message>
  <message>
   <source>Parameter</source>
   <translation>파라미터</translation>
  </message>
  <message>
   <source>Parameters of this run.</source>
   <translation>이번 실행의 파라미터.</translation>
  </message>
  <message>
   <source>Left at their defaults: {settings}.</source>
   <translation>기본값을 사용한 설정: {settings}.</translation>
  </message>
  <message>
   <source>CRS of the map layers</source>
   <translation>지도 레이어의 좌표계</translation>
  </message>
  <message>
   <source>Ellipsoid</source>
   <translation>타원체</translation>
  </message>
  <message>
   <source>Coordinate system and software.</source>
   <translation>좌표계 및 소프트웨어.</translation>
  </message>
  <message>
   <source>Software</source>
   <translation>소프트웨어</translation>
  </message>
  <message>
   <source>This command repeats the run:</source>
   <translation>다음 명령으로 같은 실행을 반복할 수 있습니다:</translation>
  </message>
  <message>
   <source>No command repeats this run, because an input was not a saved file as it stands.</source>
   <translation>입력 중에 저장된 파일 그대로가 아닌 것이 있어 이 실행을 재현하는 명령은 없습니다.</translation>
  </message>
  <message>
   <source>Log</source>
   <translation>로그</translation>
  </message>
  <message>
   <source>Korean forms</source>
   <translation>작업규정 서식</translation>
  </message>
  <message>
   <source>These tables follow the columns of the official forms. They are not the forms, and neither they nor this plugin are approved by the National Geographic Information Institute. Blank cells are for the surveyor; a dash is a figure that is not known.</source>
   <translation>다음 표는 공식 서식의 항목을 따른 것입니다. 공식 서식 자체는 아니며, 이 표와 플러그인은 국토지리정보원의 승인을 받지 않았습니다. 빈칸은 측량자가 기입하며, 줄표는 알 수 없는 값입니다.</translation>
  </message>
  <message>
   <source>{value} m, limit {limit} m: {result}</source>
   <translation>{value} m, 허용범위 {limit} m: {result}</translation>
  </message>
  <message>
   <source>Form 14 (폐합차계산부) is empty: the baselines form no loop.</source>
   <translation>폐합환이 없어 서식 14 (폐합차계산부)는 작성하지 않습니다.</translation>
  </message>
  <message>
   <source>Misclosure; ΣD</source>
   <translation>폐합차; 사거리(ΣD)</translation>
  </message>
  <message>
   <source>Loop closures, after national form 14 (폐합차계산부).</source>
   <translation>폐합차계산부 (국가기준점측량 서식 14 준용).</translation>
  </message>
  <message>
   <source>Observing session</source>
   <translation>관측세션</translation>
  </message>
  <message>
   <source>Baseline name</source>
   <translation>기선명</translation>
  </message>
  <message>
   <source>Baseline components</source>
   <translation>기선성분</translation>
  </message>
  <message>
   <source>Baseline length</source>
   <translation>기선장</translation>
  </message>
  <message>
   <source>Solution type</source>
   <translation>해석종류</translation>
  </message>
  <message>
   <source>Remarks</source>
   <translation>비고</translation>
  </message>
  <message>
   <source>Form 15 (중복변비교표) is empty: no baseline is repeated.</source>
   <translation>중복기선이 없어 서식 15 (중복변비교표)는 작성하지 않습니다.</translation>
  </message>
  <message>
   <source>Difference of the two</source>
   <translation>비교차</translation>
  </message>
  <message>
   <source>Repeated baselines, after national form 15 (중복변비교표).</source>
   <translation>중복변비교표 (국가기준점측량 서식 15 준용).</translation>
  </message>
  <message>
   <source>Point number</source>
   <translation>점번호</translation>
  </message>
  <message>
   <source>Origin of the grid: {crs}.</source>
   <translation>원점: {crs}.</translation>
  </message>
  <message>
   <source>For X and Y, give a projected CRS.</source>
   <translation>X, Y 좌표가 필요하면 투영좌표계를 지정하십시오.</translation>
  </message>
  <message>
   <source>Results, after national form 12 and public form 5 (성과표).</source>
   <translation>성과표 (국가기준점측량 서식 12, 공공측량 별표 5 준용).</translation>
  </message>
  <message>
   <source>Map sheet, address and azimuth marks are left to the surveyor.</source>
   <translation>도엽명, 소재지, 방위표는 측량자가 기입합니다.</translation>
  </message>
  <message>
   <source>Residual, one point held</source>
   <translation>가정 3차원망 조정의 잔차</translation>
  </message>
  <message>
   <source>Residual, control held</source>
   <translation>3차원망 조정의 잔차</translation>
  </message>
  <message>
   <source>Accuracy of the baselines, after public form 4 (정확도 관리표).</source>
   <translation>정확도 관리표: 기선 (공공측량 별표 4 준용).</translation>
  </message>
  <message>
   <source>From</source>
   <translation>시점</translation>
  </message>
  <message>
   <source>To</source>
   <translation>종점</translation>
  </message>
  <message>
   <source>Slope distance</source>
   <translation>사거리</translation>
  </message>
  <message>
   <source>Standard deviation</source>
   <translation>표준편차</translation>
  </message>
  <message>
   <source>Accuracy of the new points, after public form 4 (정확도 관리표).</source>
   <translation>정확도 관리표: 신점 (공공측량 별표 4 준용).</translation>
  </message>
  <message>
   <source>Horizontal position</source>
   <translation>수평위치</translation>
  </message>
  <message>
   <source>Height</source>
   <translation>높이</translation>
  </message>
  <message>
   <source>Left out or released</source>
   <translation>제외 및 고정 해제 내역</translation>
  </message>
  <message>
   <source>The user chose the control with FIXED, in place of any in the input.</source>
   <translation>사용자가 입력 자료의 기지점 대신 FIXED 값으로 기지점을 지정하였습니다.</translation>
  </message>
  <message>
   <source>Every observation and every station of the input was used.</source>
   <translation>입력의 모든 관측값과 측점을 사용했습니다.</translation>
  </message>
  <message>
   <source>Every baseline and every station of the input was used.</source>
   <translation>입력 자료의 모든 기선과 측점을 사용하였습니다.</translation>
  </message>
  <message>
   <source>What</source>
   <translation>내용</translation>
  </message>
  <message>
   <source>By</source>
   <translation>결정 주체</translation>
  </message>
  <message>
   <source>Stations that were released or left out.</source>
   <translation>고정을 해제하거나 제외한 측점.</translation>
  </message>
  <message>
   <source>To hold a released station, list it in KEEP_CONTROL, or allow the control a larger uncertainty with CONTROL_SIGMA_H and CONTROL_SIGMA_V.</source>
   <translation>해제된 기지점을 고정하려면 KEEP_CONTROL에 지정하거나, CONTROL_SIGMA_H 및 CONTROL_SIGMA_V로 기지점의 불확도를 더 크게 허용하십시오.</translation>
  </message>
  <message>
   <source>Number</source>
   <translation>번호</translation>
  </message>
  <message>
   <source>The surveyor's decisions. The last one on a thing stands.</source>
   <translation>측량자의 결정. 같은 대상에는 마지막 결정이 유효합니다.</translation>
  </message>
  <message>
   <source>this run</source>
   <translation>이번 실행</translation>
  </message>
  <message>
   <source>{names}: kept, but no longer tied to the mark</source>
   <translation>{names}: 사용하되 표지와의 연결은 해제</translation>
  </message>
  <message>
   <source>{names}: switched off</source>
   <translation>{names}: 사용 해제</translation>
  </message>
  <message>
   <source>Occupations that were switched off.</source>
   <translation>사용 해제된 설치.</translation>
  </message>
  <message>
   <source>An occupation is one set-up on one mark. All its baselines share its errors.</source>
   <translation>설치란 한 표지에 수신기를 한 번 세운 것을 말하며, 그 설치의 모든 기선은 오차를 공유합니다.</translation>
  </message>
  <message>
   <source>In its district, round {round}.</source>
   <translation>지구별 조정 {round}회차.</translation>
  </message>
  <message>
   <source>In the whole network, round {round}.</source>
   <translation>통합조정 {round}회차.</translation>
  </message>
  <message>
   <source>Under the error model, round {round}.</source>
   <translation>오차모델 적용 후 {round}회차.</translation>
  </message>
  <message>
   <source>With its occupation, {name}.</source>
   <translation>해당 설치와 함께 제거: {name}.</translation>
  </message>
  <message>
   <source>Baselines that were switched off, largest misfit first.</source>
   <translation>사용 해제된 기선 (불일치가 큰 순).</translation>
  </message>
  <message>
   <source>Misfit</source>
   <translation>불일치</translation>
  </message>
  <message>
   <source>The misfit is the vector that the remaining baselines give, minus the observed one.</source>
   <translation>불일치량은 나머지 기선으로 구한 벡터에서 관측 벡터를 뺀 값입니다.</translation>
  </message>
  <message>
   <source>To keep one that this run removed, list it in KEEP_BASELINES.</source>
   <translation>이번 실행에서 제거된 기선을 사용하려면 KEEP_BASELINES에 지정하십시오.</translation>
  </message>
  <message>
   <source>The other control puts it {east} m east, {north} m north and {up} m up from its published position. Its test value {statistic:.2f} exceeds {critical:.2f}.</source>
   <translation>나머지 기지점으로 구한 위치가 고시성과와 동 {east} m, 북 {north} m, 수직 {up} m 차이가 납니다. 검정값 {statistic:.2f} &gt; 임계값 {critical:.2f}.</translation>
  </message>
  <message>
   <source>released in height</source>
   <translation>높이 고정 해제</translation>
  </message>
  <message>
   <source>released in position</source>
   <translation>수평 고정 해제</translation>
  </message>
  <message>
   <source>It was control when first given, and an earlier run let it go.</source>
   <translation>처음 입력할 때에는 기지점이었으나 이전 실행에서 해제되었습니다.</translation>
  </message>
  <message>
   <source>the input</source>
   <translation>입력 자료</translation>
  </message>
  <message>
   <source>DATUM asks for a minimal or a free adjustment.</source>
   <translation>DATUM 설정이 최소제약조정 또는 자유망조정입니다.</translation>
  </message>
  <message>
   <source>the user</source>
   <translation>사용자</translation>
  </message>
  <message>
   <source>Its baselines are all off.</source>
   <translation>연결된 기선이 모두 사용 해제되었습니다.</translation>
  </message>
  <message>
   <source>No baseline observes it.</source>
   <translation>이 측점을 관측한 기선이 없습니다.</translation>
  </message>
  <message>
   <source>Nothing in use observes it.</source>
   <translation>사용 중인 관측이 없습니다.</translation>
  </message>
  <message>
   <source>GNSS baseline network · report of {date}</source>
   <translation>GNSS 기선망 보고서 · {date}</translation>
  </message>
  <message>
   <source>What moved, largest first: later minus earlier.</source>
   <translation>움직인 측점(큰 순서): 이후에서 이전을 뺀 값.</translation>
  </message>
  <message>
   <source>Directions are clockwise from true north, where the horizontal part is clear.</source>
   <translation>방향은 진북에서 시계 방향이며, 수평 변위가 뚜렷할 때에만 적습니다.</translation>
  </message>
  <message>
   <source>Reservations</source>
   <translation>유보 사항</translation>
  </message>
  <message>
   <source>How it was found</source>
   <translation>판정 근거</translation>
  </message>
  <message>
   <source>The displacements, each with its {confidence} % ellipse at the tip of the arrow. A bar that points down is a settlement.</source>
   <translation>변위와 화살표 끝의 {confidence} % 오차타원. 아래로 향한 막대는 침하입니다.</translation>
  </message>
  <message>
   <source>Displacement</source>
   <translation>변위</translation>
  </message>
  <message>
   <source>Error at {confidence} %</source>
   <translation>{confidence} % 오차</translation>
  </message>
  <message>
   <source>Semi-major</source>
   <translation>장반경</translation>
  </message>
  <message>
   <source>not detected</source>
   <translation>검출 안 됨</translation>
  </message>
  <message>
   <source>not tested</source>
   <translation>미검정</translation>
  </message>
  <message>
   <source>Movement</source>
   <translation>변위 여부</translation>
  </message>
  <message>
   <source>detected</source>
   <translation>검출</translation>
  </message>
  <message>
   <source>Each displacement is against the reference stations, other than the station itself. A detectable movement is one that the test finds with {power} % probability; the horizontal one is for the worst direction.</source>
   <translation>각 변위는 그 측점 자신을 뺀 참조점들을 기준으로 합니다. 최소검출변위는 검정이 {power} % 확률로 찾아내는 변위이며, 수평은 가장 불리한 방향의 값입니다.</translation>
  </message>
  <message>
   <source>All stations, the clearest movement first.</source>
   <translation>모든 측점(변위가 뚜렷한 순서).</translation>
  </message>
  <message>
   <source>Detectable</source>
   <translation>최소검출변위</translation>
  </message>
  <message>
   <source>Tests for movement</source>
   <translation>변위 검정</translation>
  </message>
  <message>
   <source>The 3D test decides. Its limit of {whole:.2f} is set so that a still network passes at all stations together with {confidence} % probability. The horizontal and vertical tests tell which way a station moved. Their limits, {flat:.2f} and {up:.2f}, are for one station alone, so a few still stations exceed them by chance.</source>
   <translation>판정은 3차원 검정으로 합니다. {whole:.2f} 임계값은 움직임이 없는 망의 모든 측점이 함께 {confidence} % 확률로 합격하도록 정했습니다. 수평 검정과 수직 검정은 어느 방향으로 움직였는지 알려 줍니다. 그 임계값({flat:.2f}, {up:.2f}) 두 개는 측점 하나에 대한 것이므로 움직이지 않은 측점도 몇 개는 우연히 넘습니다.</translation>
  </message>
  <message>
   <source>3D</source>
   <translation>3차원</translation>
  </message>
  <message>
   <source>The F statistics of each station.</source>
   <translation>측점별 F 통계량.</translation>
  </message>
  <message>
   <source>Checked in both epochs</source>
   <translation>두 시기 모두 점검됨</translation>
  </message>
  <message>
   <source>The global test: whether the reference stations keep their shape.</source>
   <translation>전체 검정: 참조점들의 형상이 유지되는지 여부.</translation>
  </message>
  <message>
   <source>As offered</source>
   <translation>후보 전체</translation>
  </message>
  <message>
   <source>As kept</source>
   <translation>채택한 점</translation>
  </message>
  <message>
   <source>It is weak against a single station, so it can pass although one has moved.</source>
   <translation>측점 하나의 변위에는 둔하므로, 한 점이 움직여도 합격할 수 있습니다.</translation>
  </message>
  <message>
   <source>The two epochs</source>
   <translation>두 관측 시기</translation>
  </message>
  <message>
   <source>Earlier</source>
   <translation>이전</translation>
  </message>
  <message>
   <source>Later</source>
   <translation>이후</translation>
  </message>
  <message>
   <source>Each epoch was adjusted alone, with one station held. Their pooled variance factor of {factor:.3f} scales the errors and the tests.</source>
   <translation>각 시기는 한 측점을 고정하여 따로 조정했습니다. 합동 사후분산인자 {factor:.3f} 값을 오차와 검정에 적용합니다.</translation>
  </message>
  <message>
   <source>The separate adjustments.</source>
   <translation>시기별 조정.</translation>
  </message>
  <message>
   <source>Epoch</source>
   <translation>시기</translation>
  </message>
  <message>
   <source>Weights</source>
   <translation>중량</translation>
  </message>
  <message>
   <source>What was left out before the comparison.</source>
   <translation>비교 전에 제외한 항목.</translation>
  </message>
  <message>
   <source>As given</source>
   <translation>입력 그대로</translation>
  </message>
  <message>
   <source>Network</source>
   <translation>망 구성</translation>
  </message>
  <message>
   <source>Control stations</source>
   <translation>기지점</translation>
  </message>
  <message>
   <source>Observing sessions</source>
   <translation>관측 세션</translation>
  </message>
  <message>
   <source>The network as given.</source>
   <translation>입력된 망의 구성.</translation>
  </message>
  <message>
   <source>Baselines by group.</source>
   <translation>그룹별 기선.</translation>
  </message>
  <message>
   <source>Baselines by observing session.</source>
   <translation>관측 세션별 기선.</translation>
  </message>
  <message>
   <source>Slope lengths of the enabled baselines.</source>
   <translation>사용 중인 기선의 기선장(사거리).</translation>
  </message>
  <message>
   <source>Mean length</source>
   <translation>평균 기선장</translation>
  </message>
  <message>
   <source>Residuals are adjusted minus observed. The redundancy runs from 0, where nothing checks the observation, to 1. The detectable bias, and its effect on the more affected station, are {variance}.</source>
   <translation>잔차는 조정값에서 관측값을 뺀 것입니다. 잉여도는 점검되지 않는 관측값의 0에서 1까지입니다. 최소검출오차와 그것이 더 크게 영향받는 측점에 미치는 영향은 {variance}입니다.</translation>
  </message>
  <message>
   <source>The observations in use, in the order of the input.</source>
   <translation>사용 중인 관측값 (입력 순서).</translation>
  </message>
  <message>
   <source>The observations in use, worst first.</source>
   <translation>사용 중인 관측값 (나쁜 순서).</translation>
  </message>
  <message>
   <source>Sigma</source>
   <translation>표준편차</translation>
  </message>
  <message>
   <source>Detectable bias</source>
   <translation>최소검출오차</translation>
  </message>
  <message>
   <source>Its effect</source>
   <translation>영향</translation>
  </message>
  <message>
   <source>Observations that were switched off, worst first.</source>
   <translation>사용 해제된 관측값 (나쁜 순서).</translation>
  </message>
  <message>
   <source>The misfit is the value that the rest give, minus the observed one.</source>
   <translation>불일치는 나머지로 구한 값에서 관측값을 뺀 것입니다.</translation>
  </message>
  <message>
   <source>To keep one that was removed, list it in KEEP_OBSERVATIONS.</source>
   <translation>제거된 관측값을 유지하려면 KEEP_OBSERVATIONS에 지정하십시오.</translation>
  </message>
  <message>
   <source>Levelling loops</source>
   <translation>수준 폐합환</translation>
  </message>
  <message>
   <source>The levelled lines form no loop and none is repeated.</source>
   <translation>수준 노선에 폐합환도 왕복 관측도 없습니다.</translation>
  </message>
  <message>
   <source>The differences around a loop, or there and back, should add up to nothing. The limit is three times the misclosure's sigma, and a little more among many loops.</source>
   <translation>폐합환을 한 바퀴 돌거나 왕복한 고저차의 합은 0이어야 합니다. 허용범위는 폐합차 표준편차의 세 배이며, 폐합환이 많으면 조금 더 큽니다.</translation>
  </message>
  <message>
   <source>After the removals, {count} exceed it.</source>
   <translation>제거 후에는 {count}개가 이를 넘습니다.</translation>
  </message>
  <message>
   <source>Levelling loops and repeated lines as given, worst first.</source>
   <translation>입력된 그대로의 수준 폐합환과 왕복 노선 (나쁜 순서).</translation>
  </message>
  <message>
   <source>They are adjusted in three dimensions, with levelling as differences of elevation.</source>
   <translation>3차원으로 조정하며, 수준측량은 표고의 차로 다룹니다.</translation>
  </message>
  <message>
   <source>The coefficient of refraction is {k:g}.</source>
   <translation>굴절계수는 {k:g}입니다.</translation>
  </message>
  <message>
   <source>Stations with a deflection of the vertical: {count}. Others are taken as zero.</source>
   <translation>연직선편차가 주어진 측점: {count}개. 나머지는 0으로 간주합니다.</translation>
  </message>
  <message>
   <source>{count} state no sigma, and take the instrument's: distances {distance_mm:g} mm + {distance_ppm:g} ppm, directions {direction:g}″, zenith angles {zenith:g}″, levelling {level_mm:g} mm per √km, centring {centring_mm:g} mm and heights {height_mm:g} mm.</source>
   <translation>{count}개는 표준편차가 없어 장비 설정을 따릅니다: 거리 {distance_mm:g} mm + {distance_ppm:g} ppm, 방향 {direction:g}″, 천정각 {zenith:g}″, 수준측량 √km당 {level_mm:g} mm, 구심 {centring_mm:g} mm, 높이 {height_mm:g} mm.</translation>
  </message>
  <message>
   <source>RMS residual</source>
   <translation>잔차 RMS</translation>
  </message>
  <message>
   <source>The observations by kind.</source>
   <translation>종류별 관측값.</translation>
  </message>
  <message>
   <source>The variance factor is that with the sigmas after their factor.</source>
   <translation>사후분산인자는 배율을 적용한 표준편차 기준입니다.</translation>
  </message>
  <message>
   <source>Outliers</source>
   <translation>과대오차</translation>
  </message>
  <message>
   <source>Baselines, and occupations where sessions are known, were tested in minimally constrained adjustments, which the control cannot distort, at {confidence} % confidence for all tests together. The worst was switched off and the rest adjusted again, up to {limit} times.</source>
   <translation>기선과 (세션을 아는 경우) 설치를 기지점의 영향을 받지 않는 최소제약조정에서 전체 신뢰수준 {confidence} %로 검정하였습니다. 가장 나쁜 것을 사용 해제하고 다시 조정하기를 최대 {limit}회 반복합니다.</translation>
  </message>
  <message>
   <source>The observations were tested together with any baselines, in minimally constrained adjustments, at {confidence} % confidence for all tests together. Each was tested against the scatter of the others of its kind, unless Baarda's test was chosen.</source>
   <translation>관측값은 기선과 함께 최소제약조정에서, 전체 검정에 대해 신뢰수준 {confidence} %로 검정했습니다. Baarda 검정을 선택하지 않았다면 각 관측값을 같은 종류의 나머지 관측값의 산포와 비교했습니다.</translation>
  </message>
  <message>
   <source>Some that fail are still in use.</source>
   <translation>검정에 불합격한 것 중 일부가 아직 사용되고 있습니다.</translation>
  </message>
  <message>
   <source>Switched off as outliers: {count}.</source>
   <translation>과대오차로 사용 해제: {count}건.</translation>
  </message>
  <message>
   <source>Switched off at first, and restored because they pass a later test.</source>
   <translation>처음에 사용 해제되었으나 이후 검정에 합격하여 복원된 것.</translation>
  </message>
  <message>
   <source>Baseline or occupation</source>
   <translation>기선 또는 설치</translation>
  </message>
  <message>
   <source>Set enabled to 0 for those to leave out.</source>
   <translation>제외할 기선의 enabled를 0으로 설정하십시오.</translation>
  </message>
  <message>
   <source>The tau test (a posteriori) was applied to east, north and up, backed by a strict 3D test for gross errors.</source>
   <translation>동, 북, 수직 성분에 타우 검정(사후분산 기준)을 적용하고, 큰 과대오차에 대비하여 엄격한 3차원 검정을 함께 적용했습니다.</translation>
  </message>
  <message>
   <source>Baarda's test (a priori) was applied to east, north and up.</source>
   <translation>동, 북, 수직 성분에 Baarda 검정(사전분산 기준)을 적용했습니다.</translation>
  </message>
  <message>
   <source>The 3D test (a posteriori) was applied to whole vectors.</source>
   <translation>벡터 전체에 3차원 검정(사후분산 기준)을 적용했습니다.</translation>
  </message>
  <message>
   <source>Duplicates</source>
   <translation>중복 입력</translation>
  </message>
  <message>
   <source>In the district</source>
   <translation>지구별 조정</translation>
  </message>
  <message>
   <source>After merging</source>
   <translation>통합조정</translation>
  </message>
  <message>
   <source>Under the model</source>
   <translation>모델 적용 후</translation>
  </message>
  <message>
   <source>Removed</source>
   <translation>제거한 기선</translation>
  </message>
  <message>
   <source>District adjustment</source>
   <translation>지구별 조정 결과</translation>
  </message>
  <message>
   <source>Outliers by district.</source>
   <translation>지구별 과대오차.</translation>
  </message>
  <message>
   <source>Whole network</source>
   <translation>전체 망</translation>
  </message>
  <message>
   <source>Districts share stations, so the whole network has fewer than their sum. Variance factors are those after removal, with the weights of the first tests.</source>
   <translation>지구 사이에 중복점이 있어 전체 망의 측점 수는 지구별 합계보다 적습니다. 사후분산인자는 첫 검정의 중량으로 구한 제거 후의 값입니다.</translation>
  </message>
  <message>
   <source>Plan</source>
   <translation>관측계획</translation>
  </message>
  <message>
   <source>Nothing has been observed. The accuracy and reliability below are those to expect of the planned baselines, without any proposed ones, if their covariances prove right.</source>
   <translation>아직 관측한 것은 없습니다. 아래의 정확도와 신뢰성은 공분산이 맞을 경우 계획 기선(제안 기선 제외)에서 예상되는 값입니다.</translation>
  </message>
  <message>
   <source>Size of the planned adjustment.</source>
   <translation>계획한 조정의 규모.</translation>
  </message>
  <message>
   <source>Error of the weak station</source>
   <translation>취약 측점의 오차</translation>
  </message>
  <message>
   <source>Further baselines that would help most, in the order of their choice.</source>
   <translation>가장 도움이 되는 추가 기선(선정 순).</translation>
  </message>
  <message>
   <source>Order</source>
   <translation>순서</translation>
  </message>
  <message>
   <source>Weak station</source>
   <translation>취약 측점</translation>
  </message>
  <message>
   <source>Before</source>
   <translation>추가 전</translation>
  </message>
  <message>
   <source>After</source>
   <translation>추가 후</translation>
  </message>
  <message>
   <source>Gain</source>
   <translation>개선율</translation>
  </message>
  <message>
   <source>Largest error left</source>
   <translation>남은 최대 오차</translation>
  </message>
  <message>
   <source>Errors are one-sigma, three-dimensional and a priori. Each row assumes that those above it are observed too.</source>
   <translation>오차는 사전분산 기준의 3차원 1σ 값입니다. 각 행은 그 위의 기선도 관측한다고 가정합니다.</translation>
  </message>
  <message>
   <source>Reliability</source>
   <translation>신뢰성</translation>
  </message>
  <message>
   <source>No baseline is checked by another, so any blunder would go unseen.</source>
   <translation>다른 기선으로 점검되는 기선이 없어 과대오차가 있어도 드러나지 않습니다.</translation>
  </message>
  <message>
   <source>A detectable bias is the smallest blunder that Baarda's test would catch with a power of {power} %, when each component is tested at a level of {level:.2g} %. Its effect is how far it would move the more affected of the baseline's two stations. Both are {variance}. Redundancy runs from 0 to 3, and is 0 for a baseline that nothing checks.</source>
   <translation>최소검출오차는 각 성분을 유의수준 {level:.2g} %로 검정할 때 Baarda 검정이 검정력 {power} %로 찾아낼 수 있는 가장 작은 과대오차입니다. 그 영향은 이 오차로 기선의 두 측점 중 더 많이 움직이는 측점의 이동량입니다. 둘 다 {variance}입니다. 잉여도는 0~3의 값이며 점검되지 않는 기선에서는 0입니다.</translation>
  </message>
  <message>
   <source>They concern one baseline. Only a second occupation shows a blunder in a set-up.</source>
   <translation>이 값은 기선 하나에 대한 것입니다. 설치의 과대오차는 두 번째 설치로만 검출됩니다.</translation>
  </message>
  <message>
   <source>Detectable bias, east</source>
   <translation>최소검출오차, 동</translation>
  </message>
  <message>
   <source>Detectable bias, north</source>
   <translation>최소검출오차, 북</translation>
  </message>
  <message>
   <source>Detectable bias, up</source>
   <translation>최소검출오차, 수직</translation>
  </message>
  <message>
   <source>Largest effect</source>
   <translation>최대 영향</translation>
  </message>
  <message>
   <source>Reliability of the checked baselines.</source>
   <translation>점검되는 기선의 신뢰성.</translation>
  </message>
  <message>
   <source>Detectable biases, largest effect first.</source>
   <translation>최소검출오차(영향이 큰 순).</translation>
  </message>
  <message>
   <source>Baselines that nothing checks. A blunder of any size in them would go unseen.</source>
   <translation>점검되지 않는 기선. 과대오차가 아무리 커도 드러나지 않습니다.</translation>
  </message>
  <message>
   <source>Stations that rest on an unchecked baseline or occupation: {count} ({names}).</source>
   <translation>점검되지 않은 기선 또는 설치에 의존하는 측점: {count}점 ({names}).</translation>
  </message>
  <message>
   <source>Every baseline and every station is checked.</source>
   <translation>모든 기선과 측점이 잉여관측으로 점검됩니다.</translation>
  </message>
  <message>
   <source>Standardised residuals in east, north and up, against the normal curve.</source>
   <translation>동, 북, 수직 성분의 표준화잔차와 정규분포 곡선.</translation>
  </message>
  <message>
   <source>τ too large</source>
   <translation>τ 초과</translation>
  </message>
  <message>
   <source>The residuals include those of the occupations. The τ shown are of the baseline's own part, and the order and the result also follow those of its occupations.</source>
   <translation>잔차에는 설치의 잔차가 포함됩니다. 표시된 τ는 기선 고유 부분의 값이며, 순서와 판정에는 설치의 τ도 반영됩니다.</translation>
  </message>
  <message>
   <source>Residuals of the checked baselines, largest τ first.</source>
   <translation>점검되는 기선의 잔차(τ가 큰 순).</translation>
  </message>
  <message>
   <source>Residuals are adjusted minus observed. τ is a residual over its own a posteriori standard deviation. The 3D test takes the whole vector, and is near 1 on average.</source>
   <translation>잔차는 조정값에서 관측값을 뺀 값입니다. τ는 잔차를 그 잔차의 사후 표준편차로 나눈 값입니다. 3차원 검정은 벡터 전체를 대상으로 하며 평균적으로 1에 가깝습니다.</translation>
  </message>
  <message>
   <source>Its adjustment with one point held uses the prescribed sigmas: {0:g}, {1:g} and {2:g} mm east, north and up.</source>
   <translation>1점 고정 조정에는 규정된 표준편차를 사용합니다: 동 {0:g} mm, 북 {1:g} mm, 높이 {2:g} mm.</translation>
  </message>
  <message>
   <source>The rules apply to the baselines and the control that remain in use.</source>
   <translation>각 기준은 최종적으로 사용한 기선과 기지점에 적용합니다.</translation>
  </message>
  <message>
   <source>The rules.</source>
   <translation>기준별 판정.</translation>
  </message>
  <message>
   <source>Rule</source>
   <translation>기준</translation>
  </message>
  <message>
   <source>Clause</source>
   <translation>조항</translation>
  </message>
  <message>
   <source>Values</source>
   <translation>대상 수</translation>
  </message>
  <message>
   <source>Beyond</source>
   <translation>초과</translation>
  </message>
  <message>
   <source>Worst case</source>
   <translation>가장 불리한 값</translation>
  </message>
  <message>
   <source>D, by which ppm are multiplied, is the length. N is the number of sides.</source>
   <translation>ppm에 곱하는 D는 거리이고, N은 변의 수입니다.</translation>
  </message>
  <message>
   <source>or</source>
   <translation>또는</translation>
  </message>
  <message>
   <source>met</source>
   <translation>충족</translation>
  </message>
  <message>
   <source>not met</source>
   <translation>미충족</translation>
  </message>
  <message>
   <source>not tested in full</source>
   <translation>일부 미검정</translation>
  </message>
  <message>
   <source>The rules of every class.</source>
   <translation>등급별 판정.</translation>
  </message>
  <message>
   <source>Class</source>
   <translation>등급</translation>
  </message>
  <message>
   <source>{rule}: worst first.</source>
   <translation>{rule}: 불리한 순.</translation>
  </message>
  <message>
   <source>{rule}: values not within the limit.</source>
   <translation>{rule}: 허용범위 이내로 확인되지 않은 값.</translation>
  </message>
  <message>
   <source>Observation dates</source>
   <translation>관측일</translation>
  </message>
  <message>
   <source>Geoid</source>
   <translation>지오이드</translation>
  </message>
  <message>
   <source>Not given: latitude and longitude on the GRS 1980 ellipsoid</source>
   <translation>지정 안 됨: GRS 1980 타원체의 위도와 경도</translation>
  </message>
  <message>
   <source>Not in the input</source>
   <translation>입력 자료에 없음</translation>
  </message>
  <message>
   <source>Frame not stated</source>
   <translation>기준좌표계 미기재</translation>
  </message>
  <message>
   <source>{frame}; epoch {epoch}, as given with the stations</source>
   <translation>{frame}; 측점에 기재된 기준시점 {epoch}</translation>
  </message>
  <message>
   <source>{frame}; that of the control, nominally epoch {epoch}</source>
   <translation>{frame}; 기지점과 같으며, 공칭 기준시점은 {epoch}</translation>
  </message>
  <message>
   <source>{frame}; epoch not stated, but that of the control</source>
   <translation>{frame}; 기준시점은 미기재이며 기지점과 같음</translation>
  </message>
  <message>
   <source>Not used: heights are ellipsoidal</source>
   <translation>사용 안 함: 높이는 타원체고</translation>
  </message>
  <message>
   <source>The geoid heights given with the stations</source>
   <translation>측점과 함께 입력된 지오이드고</translation>
  </message>
  <message>
   <source>A constant height of {height} m</source>
   <translation>일정한 지오이드고 {height} m</translation>
  </message>
  <message>
   <source>Observed vectors</source>
   <translation>관측 기선벡터</translation>
  </message>
  <message>
   <source>Vector</source>
   <translation>기선벡터</translation>
  </message>
  <message>
   <source>Stated sigma</source>
   <translation>입력 표준편차</translation>
  </message>
  <message>
   <source>Used</source>
   <translation>사용</translation>
  </message>
  <message>
   <source>The baselines in the order of the input: geocentric, from mark to mark.</source>
   <translation>입력 순서에 따른 기선 (지심직교좌표, 표지 간).</translation>
  </message>
  <message>
   <source>Survey network · report of {date}</source>
   <translation>측량망 · {date} 보고서</translation>
  </message>
  <message>
   <source>Failures</source>
   <translation>불합격 사항</translation>
  </message>
  <message>
   <source>Warnings</source>
   <translation>경고</translation>
  </message>
  <message>
   <source>Further warnings, in the log at the end: {count}.</source>
   <translation>그 밖의 경고 {count}건은 보고서 끝의 로그에 있습니다.</translation>
  </message>
  <message>
   <source>Every test passed, and every new station is checked.</source>
   <translation>모든 검정에 합격하였으며, 모든 신점이 점검되었습니다.</translation>
  </message>
  <message>
   <source>It passes, but the reservations below are part of the result.</source>
   <translation>합격이나, 아래의 유보 사항도 성과의 일부입니다.</translation>
  </message>
  <message>
   <source>Do not rely on these coordinates before the failures below are settled.</source>
   <translation>아래의 불합격 사항을 해결하기 전에는 이 좌표를 사용하지 마십시오.</translation>
  </message>
  <message>
   <source>Nothing in this survey checks anything else.</source>
   <translation>이 측량에는 서로 점검할 수 있는 관측이 없습니다.</translation>
  </message>
  <message>
   <source>the tolerances given</source>
   <translation>지정한 허용범위</translation>
  </message>
  <message>
   <source>No specification was chosen.</source>
   <translation>적용 규정을 선택하지 않았습니다.</translation>
  </message>
  <message>
   <source>{count} ({held} held, {unchecked} unchecked)</source>
   <translation>{count}점 (고정 {held}점, 미점검 {unchecked}점)</translation>
  </message>
  <message>
   <source>{used} used, {off} left out</source>
   <translation>사용 {used}개, 제외 {off}개</translation>
  </message>
  <message>
   <source>Without a session, so taken as independent</source>
   <translation>세션이 없어 독립으로 가정한 기선</translation>
  </message>
  <message>
   <source>Horizontal accuracy, {confidence} %</source>
   <translation>수평 정확도, {confidence} %</translation>
  </message>
  <message>
   <source>Vertical accuracy, {confidence} %</source>
   <translation>수직 정확도, {confidence} %</translation>
  </message>
  <message>
   <source>median {median} mm, worst {worst} mm ({name})</source>
   <translation>중앙값 {median} mm, 최대 {worst} mm ({name})</translation>
  </message>
  <message>
   <source>(position)</source>
   <translation>(위치)</translation>
  </message>
  <message>
   <source>Median</source>
   <translation>중앙값</translation>
  </message>
  <message>
   <source>95th percentile</source>
   <translation>95 백분위수</translation>
  </message>
  <message>
   <source>At {confidence} % confidence, a posteriori.</source>
   <translation>신뢰수준 {confidence} %, 사후분산 기준.</translation>
  </message>
  <message>
   <source>At {confidence} % confidence, a priori.</source>
   <translation>신뢰수준 {confidence} %, 사전분산 기준.</translation>
  </message>
  <message>
   <source>passed</source>
   <translation>합격</translation>
  </message>
  <message>
   <source>failed</source>
   <translation>불합격</translation>
  </message>
  <message>
   <source>fixed</source>
   <translation>고정</translation>
  </message>
  <message>
   <source>horizontal</source>
   <translation>수평</translation>
  </message>
  <message>
   <source>vertical</source>
   <translation>수직</translation>
  </message>
  <message>
   <source>datum</source>
   <translation>기준</translation>
  </message>
  <message>
   <source>an earlier run</source>
   <translation>이전 실행</translation>
  </message>
  <message>
   <source>No reason is given.</source>
   <translation>사유가 기재되지 않았습니다.</translation>
  </message>
  <message>
   <source>fixed in position</source>
   <translation>수평 고정</translation>
  </message>
  <message>
   <source>fixed in height</source>
   <translation>높이 고정</translation>
  </message>
  <message>
   <source>unchecked</source>
   <translation>미점검</translation>
  </message>
  <message>
   <source>checked</source>
   <translation>점검됨</translation>
  </message>
  <message>
   <source>in doubt</source>
   <translation>의심</translation>
  </message>
  <message>
   <source>new</source>
   <translation>신점</translation>
  </message>
  <message>
   <source>CRS units</source>
   <translation>좌표계 단위</translation>
  </message>
  <message>
   <source>easting</source>
   <translation>동향 좌표</translation>
  </message>
  <message>
   <source>northing</source>
   <translation>북향 좌표</translation>
  </message>
  <message>
   <source>westing</source>
   <translation>서향 좌표</translation>
  </message>
  <message>
   <source>southing</source>
   <translation>남향 좌표</translation>
  </message>
  <message>
   <source>A test failed, and STRICT is set. The outputs were written.</source>
   <translation>통과하지 못한 검정이 있고 STRICT가 설정되어 있습니다. 산출물은 기록했습니다.</translation>
  </message>
  <message>
   <source>An input file</source>
   <translation>입력 파일</translation>
  </message>
  <message>
   <source>OUTPUT_JOB is a GeoPackage, so its name must end in .gpkg.</source>
   <translation>OUTPUT_JOB 출력은 GeoPackage이므로 이름이 .gpkg로 끝나야 합니다.</translation>
  </message>
  <message>
   <source>{path} is not a job, and a job would replace its tables {names}. Choose a new file.</source>
   <translation>{path} 파일은 작업이 아니며, 작업을 쓰면 다음 테이블이 바뀝니다: {names}. 새 파일을 선택하십시오.</translation>
  </message>
  <message>
   <source>{path} was a job with decisions in it. They are replaced with the rest.</source>
   <translation>{path} 파일은 결정 내역이 있는 작업이었습니다. 그 내역도 함께 대체됩니다.</translation>
  </message>
  <message>
   <source>Another run has changed the job meanwhile. Run this one again.</source>
   <translation>그 사이 다른 실행이 작업을 변경했습니다. 다시 실행하십시오.</translation>
  </message>
  <message>
   <source>SETTINGS is not a JSON object. Write it as {"CONFIDENCE": 99}.</source>
   <translation>SETTINGS 값이 JSON 객체가 아닙니다. {"CONFIDENCE": 99} 형식으로 쓰십시오.</translation>
  </message>
  <message>
   <source>SETTINGS names {names}, which is no setting of a job. Check the spelling.</source>
   <translation>SETTINGS 값의 {names} 항목은 작업의 설정이 아닙니다. 철자를 확인하십시오.</translation>
  </message>
  <message>
   <source>“{name}” is not one file of the job. Name one of: {names}.</source>
   <translation>“{name}” 이름으로는 작업의 파일 하나를 정할 수 없습니다. 다음 중 하나를 입력하십시오: {names}.</translation>
  </message>
  <message>
   <source>The job has no baselines. Add files to it.</source>
   <translation>작업에 기선이 없습니다. 파일을 추가하십시오.</translation>
  </message>
  <message>
   <source>There is no decision {number} to undo. The log lists them by number.</source>
   <translation>취소할 {number}번 결정이 없습니다. 결정의 번호는 로그에 있습니다.</translation>
  </message>
  <message>
   <source>The same thing is named in two contrary decisions. Give one.</source>
   <translation>같은 대상에 상반된 두 결정이 지정되었습니다. 하나만 지정하십시오.</translation>
  </message>
  <message>
   <source>The surveyor's decision {number} of {date}</source>
   <translation>측량자의 {number}번 결정, {date}</translation>
  </message>
  <message>
   <source>the temporary layer “{name}”, which must be saved to be kept</source>
   <translation>임시 레이어 “{name}” (보관하려면 저장 필요)</translation>
  </message>
  <message>
   <source>{name} ({label}) is needed. Give it a value.</source>
   <translation>{name}({label}) 값이 필요합니다. 값을 입력하십시오.</translation>
  </message>
  <message>
   <source>{name} ({label}): “{value}” was not found, or cannot be opened. Check the path or layer name.</source>
   <translation>{name}({label}): “{value}” 항목을 찾을 수 없거나 열 수 없습니다. 경로나 레이어 이름을 확인하십시오.</translation>
  </message>
  <message>
   <source>{name} ({label}): “{value}” is not a known CRS. Give a code such as EPSG:5186.</source>
   <translation>{name}({label}): “{value}” 좌표계를 알 수 없습니다. EPSG:5186 같은 코드를 입력하십시오.</translation>
  </message>
  <message>
   <source>{name} ({label}): “{value}” is not valid. Give a number from {low:g} to {high:g}.</source>
   <translation>{name}({label}): “{value}” 값이 올바르지 않습니다. {low:g}부터 {high:g}까지의 숫자를 입력하십시오.</translation>
  </message>
  <message>
   <source>{name} ({label}): “{value}” is not valid. Correct it, or leave it empty.</source>
   <translation>{name}({label}): “{value}” 값이 올바르지 않습니다. 수정하거나 비워 두십시오.</translation>
  </message>
  <message>
   <source>{name}: only the {count} selected or filtered rows are used.</source>
   <translation>{name}: 선택되었거나 필터링된 {count}개 행만 사용합니다.</translation>
  </message>
  <message>
   <source>The job {path} has no results yet. Run it first.</source>
   <translation>{path} 작업에 아직 결과가 없습니다. 먼저 실행하십시오.</translation>
  </message>
  <message>
   <source>The computer ran out of memory. Close other programs, or adjust the network in parts.</source>
   <translation>컴퓨터의 메모리가 부족합니다. 다른 프로그램을 닫거나 망을 나누어 조정하십시오.</translation>
  </message>
  <message>
   <source>This is a fault of the plugin, not of your data. Please report it with this text:</source>
   <translation>자료가 아니라 플러그인의 결함입니다. 다음 내용과 함께 알려 주십시오:</translation>
  </message>
  <message>
   <source>{output} cannot be appended to a layer, as its fields vary. Choose a new file or table.</source>
   <translation>{output} 산출물은 필드가 일정하지 않아 기존 레이어에 추가할 수 없습니다. 새 파일이나 테이블을 선택하십시오.</translation>
  </message>
  <message>
   <source>{output}: for a text table, end the file's name in .csv.</source>
   <translation>{output}: 텍스트 표로 저장하려면 파일 이름을 .csv로 끝내십시오.</translation>
  </message>
  <message>
   <source>{output} cannot be written to {path}. Choose a file in a folder that exists and can be written to.</source>
   <translation>{output} 산출물을 {path}에 쓸 수 없습니다. 실제로 있고 쓰기 가능한 폴더의 파일을 선택하십시오.</translation>
  </message>
  <message>
   <source>{output}: a GeoPackage cannot have a table “{table}”. Choose another name.</source>
   <translation>{output}: GeoPackage에서 쓸 수 없는 테이블 이름입니다: “{table}”. 다른 이름을 지정하십시오.</translation>
  </message>
  <message>
   <source>{output} would overwrite the table “{table}”, on which the job {path} rests. Choose a new file.</source>
   <translation>{output} 출력이 작업 {path}에 필요한 “{table}” 테이블을 바꾸게 됩니다. 새 파일을 선택하십시오.</translation>
  </message>
  <message>
   <source>{output} would replace all of {path}, which holds other sheets or tables. Choose a new file, or a table of a GeoPackage.</source>
   <translation>{output}: 다른 시트나 테이블이 들어 있는 파일({path}) 전체를 덮어쓰게 됩니다. 새 파일이나 GeoPackage의 테이블을 지정하십시오.</translation>
  </message>
  <message>
   <source>it is read-only, or not an ordinary file</source>
   <translation>읽기 전용이거나 일반 파일이 아님</translation>
  </message>
  <message>
   <source>it is not a GeoPackage</source>
   <translation>GeoPackage 파일이 아님</translation>
  </message>
  <message>
   <source>its table {table} is a raster</source>
   <translation>{table} 테이블이 래스터임</translation>
  </message>
  <message>
   <source>{output} would replace the layer “{layer}”, which is being edited. Save or discard the edits, and switch editing off.</source>
   <translation>{output}: 편집 중인 “{layer}” 레이어를 덮어쓰게 됩니다. 편집 내용을 저장하거나 취소한 뒤 편집 모드를 끄십시오.</translation>
  </message>
  <message>
   <source>{first} and {second} are both at {path}, so one would overwrite the other. Choose another path, or separate tables of a GeoPackage.</source>
   <translation>{first} 및 {second} 경로가 모두 {path}이므로 한쪽이 다른 쪽을 덮어씁니다. 다른 경로나 GeoPackage의 서로 다른 테이블을 선택하십시오.</translation>
  </message>
  <message>
   <source>{output}: the database cannot be reached ({reason}). Check the address.</source>
   <translation>{output}: 데이터베이스에 연결할 수 없습니다({reason}). 주소를 확인하십시오.</translation>
  </message>
  <message>
   <source>{source}: constraints on single coordinates are not used, since OBSERVATIONS is another input. Add them to it.</source>
   <translation>{source}: OBSERVATIONS에 다른 입력이 지정되어 개별 좌표에 대한 구속은 사용하지 않습니다. 그 입력에 추가하십시오.</translation>
  </message>
  <message>
   <source>{source}, row {row}: the station is several points. Keep one of them.</source>
   <translation>{source}, {row}행: 측점이 여러 포인트로 되어 있습니다. 하나만 남기십시오.</translation>
  </message>
  <message>
   <source>A Shapefile cuts the long texts of field {name} short. Use a GeoPackage to keep them.</source>
   <translation>Shapefile에서는 {name} 필드의 긴 텍스트가 잘립니다. 보존하려면 GeoPackage를 사용하십시오.</translation>
  </message>
  <message>
   <source>it came out short</source>
   <translation>일부만 기록됨</translation>
  </message>
  <message>
   <source>Differences</source>
   <translation>좌표차</translation>
  </message>
  <message>
   <source>Free</source>
   <translation>자유</translation>
  </message>
  <message>
   <source>Fixed</source>
   <translation>고정</translation>
  </message>
  <message>
   <source>Fixed horizontally</source>
   <translation>수평 고정</translation>
  </message>
  <message>
   <source>Fixed in height</source>
   <translation>높이 고정</translation>
  </message>
  <message>
   <source>Weighted</source>
   <translation>가중</translation>
  </message>
  <message>
   <source>Datum station</source>
   <translation>자유망 기준 측점</translation>
  </message>
  <message>
   <source>Neither</source>
   <translation>없음</translation>
  </message>
  <message>
   <source>Start</source>
   <translation>시점</translation>
  </message>
  <message>
   <source>End</source>
   <translation>종점</translation>
  </message>
  <message>
   <source>Both</source>
   <translation>양쪽</translation>
  </message>
  <message>
   <source>Main</source>
   <translation>주요 항목</translation>
  </message>
  <message>
   <source>Other fields</source>
   <translation>그 밖의 필드</translation>
  </message>
  <message>
   <source>Error</source>
   <translation>오차</translation>
  </message>
  <message>
   <source>major axis</source>
   <translation>장반경</translation>
  </message>
  <message>
   <source>In doubt</source>
   <translation>의심 측점</translation>
  </message>
  <message>
   <source>Suspect control</source>
   <translation>의심 기지점</translation>
  </message>
  <message>
   <source>Over the tolerance</source>
   <translation>허용범위 초과</translation>
  </message>
  <message>
   <source>Within the tolerance</source>
   <translation>허용범위 이내</translation>
  </message>
  <message>
   <source>Proposed, numbered by rank</source>
   <translation>제안 기선(숫자는 순위)</translation>
  </message>
  <message>
   <source>movement detected</source>
   <translation>변위 검출</translation>
  </message>
  <message>
   <source>no movement detected</source>
   <translation>변위 검출 안 됨</translation>
  </message>
  <message>
   <source>horizontal error</source>
   <translation>수평오차</translation>
  </message>
  <message>
   <source>relative error</source>
   <translation>상대오차</translation>
  </message>
  <message>
   <source>Ring radius {size:g} mm: following the zoom</source>
   <translation>원 반경 {size:g} mm: 축척에 맞춰 표시</translation>
  </message>
  <message>
   <source>Control, horizontal only</source>
   <translation>기지점, 수평만 고정</translation>
  </message>
  <message>
   <source>Control, height only</source>
   <translation>기지점, 높이만 고정</translation>
  </message>
  <message>
   <source>Control, weighted</source>
   <translation>기지점, 가중</translation>
  </message>
  <message>
   <source>Control, not held</source>
   <translation>고정하지 않은 기지점</translation>
  </message>
  <message>
   <source>Unchecked or in doubt</source>
   <translation>미점검 또는 의심</translation>
  </message>
  <message>
   <source>Not observed</source>
   <translation>관측되지 않음</translation>
  </message>
  <message>
   <source>vertical error</source>
   <translation>수직오차</translation>
  </message>
  <message>
   <source>Removed or switched off</source>
   <translation>제거 또는 사용 해제</translation>
  </message>
  <message>
   <source>An occupation is switched off</source>
   <translation>한쪽 설치가 사용 해제됨</translation>
  </message>
  <message>
   <source>Not checked by redundancy</source>
   <translation>잉여관측으로 점검되지 않음</translation>
  </message>
  <message>
   <source>Planned baseline</source>
   <translation>계획 기선</translation>
  </message>
  <message>
   <source>Tau over 75% of its limit</source>
   <translation>타우: 임계값의 75% 초과</translation>
  </message>
  <message>
   <source>Tau 50–75% of its limit</source>
   <translation>타우: 임계값의 50~75%</translation>
  </message>
  <message>
   <source>Tau under 50% of its limit</source>
   <translation>타우: 임계값의 50% 미만</translation>
  </message>
  <message>
   <source>up, drawn north</source>
   <translation>수직, 북쪽이 상승</translation>
  </message>
  <message>
   <source>horizontal, within its errors</source>
   <translation>수평, 오차 범위 이내</translation>
  </message>
  <message>
   <source>horizontal misfit</source>
   <translation>수평 불일치</translation>
  </message>
  <message>
   <source>misfit up, drawn north</source>
   <translation>수직 불일치, 북쪽으로 표시</translation>
  </message>
  <message>
   <source>×{scale}: {subject} ({confidence}%)</source>
   <translation>×{scale}: {subject} ({confidence}%)</translation>
  </message>
  <message>
   <source>×{scale}: {subject}</source>
   <translation>×{scale}: {subject}</translation>
  </message>
  <message>
   <source>ALTA/NSPS land title surveys (2026), measurement standard</source>
   <translation>ALTA/NSPS 토지권원측량 (2026) 측정 기준</translation>
  </message>
  <message>
   <source>Read in an unofficial copy. The standard means adjacent boundary corners, and has other requirements that an adjustment cannot show.</source>
   <translation>비공식 사본에서 확인하였습니다. 이 기준은 인접한 경계점을 대상으로 하며, 망조정으로 확인할 수 없는 다른 요건도 있습니다.</translation>
  </message>
  <message>
   <source>Relative positional precision</source>
   <translation>상대위치정밀도</translation>
  </message>
  <message>
   <source>Section 3.E</source>
   <translation>3.E절</translation>
  </message>
  <message>
   <source>Japanese public survey rules (2025), tolerances of articles 42 and 43</source>
   <translation>일본 공공측량 작업규정 준칙 (2025) 제42조·제43조의 허용범위</translation>
  </message>
  <message>
   <source>Read in an unofficial copy. The final adjustment keeps the weights of this run, which may not be those of article 43.</source>
   <translation>비공식 사본에서 확인하였습니다. 최종 조정에는 이번 실행의 중량을 사용하므로 제43조의 중량과 다를 수 있습니다.</translation>
  </message>
  <message>
   <source>Loop closure, each of north and east</source>
   <translation>환폐합차 (북·동 각 성분)</translation>
  </message>
  <message>
   <source>Art. 42</source>
   <translation>제42조</translation>
  </message>
  <message>
   <source>Loop closure, up</source>
   <translation>환폐합차 (높이 성분)</translation>
  </message>
  <message>
   <source>Repeated baselines, each of north and east</source>
   <translation>중복기선 교차 (북·동 각 성분)</translation>
  </message>
  <message>
   <source>Repeated baselines, up</source>
   <translation>중복기선 교차 (높이 성분)</translation>
  </message>
  <message>
   <source>Residuals, each of X, Y and Z</source>
   <translation>잔차 (X·Y·Z 각 성분)</translation>
  </message>
  <message>
   <source>Art. 43</source>
   <translation>제43조</translation>
  </message>
  <message>
   <source>Horizontal misclosure at known points</source>
   <translation>기지점 수평위치의 폐합차</translation>
  </message>
  <message>
   <source>Height misclosure at known points</source>
   <translation>기지점 높이의 폐합차</translation>
  </message>
  <message>
   <source>Residual in slope distance, control held</source>
   <translation>경사거리의 잔차 (기지점 고정)</translation>
  </message>
  <message>
   <source>Standard deviation of a new point, horizontal</source>
   <translation>신점 수평위치의 표준편차</translation>
  </message>
  <message>
   <source>Standard deviation of a new point, height</source>
   <translation>신점 높이의 표준편차</translation>
  </message>
  <message>
   <source>It is that of the adjusted height, without the error of the geoid model.</source>
   <translation>조정된 높이의 표준편차이며, 지오이드모델의 오차는 포함하지 않습니다.</translation>
  </message>
  <message>
   <source>Korean national control survey rules (2025)</source>
   <translation>국가기준점측량 작업규정 (2025)</translation>
  </message>
  <message>
   <source>Read in an unofficial copy, which lacks the table of tolerances in article 31.</source>
   <translation>비공식 사본에서 확인하였으며, 사본에는 제31조의 허용범위 표가 없습니다.</translation>
  </message>
  <message>
   <source>Loop closure</source>
   <translation>환폐합차</translation>
  </message>
  <message>
   <source>Art. 31, form 14</source>
   <translation>제31조, 서식 14</translation>
  </message>
  <message>
   <source>The form does not define ds. It is taken as the length of the misclosure in space.</source>
   <translation>서식에 ds의 정의가 없어 3차원 폐합차의 크기로 해석합니다.</translation>
  </message>
  <message>
   <source>Art. 31, form 15</source>
   <translation>제31조, 서식 15</translation>
  </message>
  <message>
   <source>Control held, and approved software</source>
   <translation>고정 기지점 및 승인된 소프트웨어</translation>
  </message>
  <message>
   <source>Art. 33</source>
   <translation>제33조</translation>
  </message>
  <message>
   <source>This plugin is not approved by the National Geographic Information Institute.</source>
   <translation>이 플러그인은 국토지리정보원의 승인을 받지 않았습니다.</translation>
  </message>
  <message>
   <source>Korean public survey rules (2025)</source>
   <translation>공공측량 작업규정 (2025)</translation>
  </message>
  <message>
   <source>Read in an unofficial copy, which has lost some of its formulas.</source>
   <translation>비공식 사본에서 확인하였으며, 사본에는 일부 수식이 누락되어 있습니다.</translation>
  </message>
  <message>
   <source>Observing method, and overlap of the sessions</source>
   <translation>관측방법 및 세션 간 중복관측</translation>
  </message>
  <message>
   <source>Art. 24</source>
   <translation>제24조</translation>
  </message>
  <message>
   <source>Loop closure, each of X, Y and Z</source>
   <translation>환폐합차 (X·Y·Z 각 성분)</translation>
  </message>
  <message>
   <source>Art. 27(3)</source>
   <translation>제27조 제3항</translation>
  </message>
  <message>
   <source>The copy has probably lost a root sign. A loop passes or fails only where both readings agree.</source>
   <translation>사본에서 근호가 누락된 것으로 보입니다. 두 해석의 결과가 같을 때에만 합격 또는 불합격으로 판정합니다.</translation>
  </message>
  <message>
   <source>Repeated baselines, each of X, Y and Z</source>
   <translation>중복기선 교차 (X·Y·Z 각 성분)</translation>
  </message>
  <message>
   <source>Art. 28(2)</source>
   <translation>제28조 제2항</translation>
  </message>
  <message>
   <source>Residual in azimuth</source>
   <translation>방위각의 잔차</translation>
  </message>
  <message>
   <source>Residual in slope distance, one point held</source>
   <translation>경사거리의 잔차 (1점 고정)</translation>
  </message>
  <message>
   <source>Residual in ellipsoidal height difference</source>
   <translation>타원체비고의 잔차</translation>
  </message>
  <message>
   <source>Slope of the geoid</source>
   <translation>지오이드 경사량</translation>
  </message>
  <message>
   <source>Weights of the final adjustment</source>
   <translation>최종 조정의 중량</translation>
  </message>
  <message>
   <source>Art. 28(3)</source>
   <translation>제28조 제3항</translation>
  </message>
  <message>
   <source>NGS 92, accuracy targets</source>
   <translation>NGS 92 정확도 목표</translation>
  </message>
  <message>
   <source>Read in the announcement by NGS, not in the memorandum, which presumes OPUS Projects.</source>
   <translation>기술문서가 아닌 NGS의 공지에서 확인하였습니다. 기술문서는 OPUS Projects 사용을 전제로 합니다.</translation>
  </message>
  <message>
   <source>Network accuracy, horizontal</source>
   <translation>망정확도 (수평)</translation>
  </message>
  <message>
   <source>Accuracy classes</source>
   <translation>정확도 등급</translation>
  </message>
  <message>
   <source>Network accuracy, ellipsoidal height</source>
   <translation>망정확도 (타원체고)</translation>
  </message>
  <message>
   <source>Local accuracy, horizontal</source>
   <translation>국지정확도 (수평)</translation>
  </message>
  <message>
   <source>Local accuracy, ellipsoidal height</source>
   <translation>국지정확도 (타원체고)</translation>
  </message>
  <message>
   <source>Network and local accuracy, orthometric height</source>
   <translation>망정확도 및 국지정확도 (표고)</translation>
  </message>
  <message>
   <source>Number and length of the occupations</source>
   <translation>관측 횟수 및 관측 시간</translation>
  </message>
  <message>
   <source>Observing requirements</source>
   <translation>관측 요건</translation>
  </message>
 </context>
</TS>
