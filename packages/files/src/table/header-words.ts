import { anyWord, whole } from '../values/words.js';

// English, German, Spanish, French, Italian, Portuguese, Dutch, Swedish, Polish, Czech, Slovak, Hungarian,
// Romanian, Turkish, Indonesian, Russian, Chinese, Japanese, Korean and Thai, roughly in that order.
// In each list of rules the first match counts, so "Task time" is a duration and "Downtime reason" a cause.

const DURATION = `duration* dur *dauer duracion duree durata duracao duur varaktighet trvani idotartam durasi
  длительност* продолжительност* 时长 時長 持续时间 所要時間 継続時間 소요 지속`;
const TIME = `*time *times *zeit *zeiten tiempo* temps tps tempo tempi *tijd *tid czas* cas doba *ido timp* sure suresi
  zaman waktu время thoi_gian 时间 時間 工时 工時 工数 タイム 시간 공수 เวลา`;
const UNIT = `=unit =units =uom =time_unit* =duration_unit* =unit_of_time =einheit =zeiteinheit =unidad =unite =unita
  =unidade =jednostka =jednotka =birim =单位 =単位 =단위`;
const BARE_UNIT = `=s =sec =secs =seconds =sek =sekunden =seg =segundos =secondes =secondi =min =mins =minut*
  =hours =hrs =stunden =horas =heures =dakika =menit =минут* =tmu =cmin =秒 =分 =分钟 =초 =분`;
const START = `start* begin* *beginn anfang inicio debut inizio poczatek zacatek kezdet* inceput baslangic mulai начало
  开始 開始 시작`;
const END = `end ends ended endtime enddate endzeit enddatum finish* *ende fin fine fim termino einde slut koniec konec
  vege sfarsit bitis selesai конец окончани* 结束 終了 종료`;
const DATE = 'date datum fecha data tarih tanggal дата 日期 日付 날짜 일자';
const REMARK = `comment* remark* note notes bemerkung* kommentar* notiz* comentario* observa* remarque* uwagi poznamk*
  примечани* 备注 備考 비고`;
const DESCRIPTION = `desc descr* *beschreibung *bezeichnung benennung kurztext text designation libelle intitule omschrijving
  opis popis leiras aciklama deskripsi keterangan uraian описани* 描述 内容 説明 내용 설명`;
const IDENTIFIER = `id ids no nr *nr num number *nummer numero n code codigo codice kod cislo lp szam key ref index sl sn
  номер код 编号 序号 番号 代码 コード 번호 코드 순번`;
const OPTIONS = `option options opt optionen *ausstattung* opcion opciones opzion* opcao opcoes opcj* opties opsiyon* опци*
  选项 选装 オプション 옵션`;

export const TASK_WORDS = {
  'left-over':
    anyWord(`number_of_pred* no_of_pred* num_pred* n_pred* pred*_count succ*_count number_of_succ* number_of_follow*
    anzahl_vorg* all_pred* all_succ*`),
  'delay-after': anyWord(
    'curing cure_time drying dry_time cooling trocken* aushart* liegezeit secado sechage wait*_after',
  ),
  delay:
    anyWord(`delay* lag timelag wait* wartezeit verzog* verzoeg* zeitabstand retraso retardo espera demora delai decalage
    attente ritardo atraso opoznieni* gecikme задержк* 延迟 遅延 待ち 지연 대기`),
  successors:
    anyWord(`succ* suc sucesor* sucessor* follower* following followed_by comes_before done_before next precedes precede_a dependents
    nachfolg* folge* siguiente* posterior* suivant* posterieur* opvolger* nastepni* nasled* ardil* sonraki pengikut
    последующ* 紧后 后续 后置 後続 後工程 후행 후속`),
  predecessors:
    anyWord(`pred preds predec* predes* predac* prec preced* prev previous prior prereq* pre_req* depends* dependen* deps
    =requires =follows must_follow after =ip =pre parent* =vorg vorganger* vorgaenger* vorrang* voraussetz* vorher* abhangig* abhaengig*
    antecesor* antecessor* anteced* anterior* anteriorite* anterieur* previa* prealable* depende dipende* voorganger*
    foregang* poprzed* predch* elozo* megeloz* oncul* onceki oncelik* pendahulu* mendahului предшеств* 紧前 前置 先行
    前工程 前作業 前序 선행 ก่อนหน้า`),
  before: anyWord('=before =vor =antes =avant =prima'),
  from: anyWord('=from =from_task* =from_id =task_from =source =tail =von =de =desde =da =od =origen =i'),
  to: anyWord(
    '=to =to_task* =to_id =task_to =target =head =nach =zu =bis =a =hasta =vers =para =do =destino =j',
  ),
  'take-rate': anyWord(
    'take_rate* *einbaurate verbaurate verbauquote option_rate option_share tasa_de_opcion taux_de_monte 装着率',
  ),
  other:
    anyWord(`deviation* dev stdev* stddev* sd sigma =std variance varianz* *abweichung* desviacion ecart desvio cumul* kumul*
    acumul* idle slack float lead_time earliest latest cost* kosten coste cout weight 편차 偏差 ${START} ${END} ${DATE} ${REMARK}`),
  unit: anyWord(UNIT),
  cycle: anyWord(
    'cycle* takt* tact* zyklus* ciclo cykl* cevrim siklus station_time =ct =c_t 节拍 サイクル タクト 사이클 택트',
  ),
  duration:
    anyWord(`${DURATION} ${TIME} ${BARE_UNIT} work_content sam smv =t =ti =te =tg =t_s =t_min =t_sec =mean =average
    =avg seconds secs sekunden segundos secondes minutes minuten minutos трудоемкость норма`),
  station:
    anyWord(`*station =stations =ws =st =stn work_cent* arbeitsplatz estacion* puesto poste stazione postazione estacao posto
    stanowisk* stanic* pracovist* allomas statie istasyon* stasiun станци* рабочее_место 工位 工作站 ステーション 스테이션 작업장`),
  'agent-count':
    anyWord(`people persons headcount manpower crew* staff workers operators of_agents agent*_count agents_needed
    operator*_count worker*_count personen anzahl_werker anzahl_mitarbeiter mitarbeiteranzahl werkeranzahl operarios
    trabajadores personas operateurs effectif* operatori operadores 人数 인원`),
  agents:
    anyWord(`agent agents agente* operator worker assignee werker mitarbeiter bediener operario operador trabajador
    operateur operatore pracownik isci рабочий исполнитель 作业员 操作员 作業者 작업자`),
  unless: anyWord('unless without except not_if not_with =ohne ausser =sin excepto =sans sauf'),
  options: anyWord(`${OPTIONS} =when =only_if =only_with =only_for =condition =bedingung =nur_bei =nur_mit`),
  band: anyWord('=band =band_no'),
  fixed: anyWord('=fixed =pinned =locked =fest =fixiert =fijo =fixe'),
  type: anyWord('type typ tipo art kind =constraint =relation'),
  thing: anyWord(
    'part parts tool* machine* material* teil* werkzeug* maschine* maquina* model* product* line zone side position',
  ),
  name: anyWord(`*name nombre nom nome naam namn nazwa nazev nev megnevezes denumire adi ad nama title label наименовани*
    названи* 名称 名稱 名前 作業名 工程名 이름 작업명 공정명 명칭 ชื่อ ${DESCRIPTION}`),
  id: anyWord(IDENTIFIER),
  task: anyWord(`task* operation* op ops activit* element* step job process work node aufgabe* *vorgang arbeitsgang arbeitsschritt
    schritt tatigkeit taetigkeit avo afo tarea* actividad* operacion* tache* attivita operazion* compito fase tarefa* atividade*
    operacao taak uppgift zadanie operacja czynnosc ukol operace uloha feladat muvelet sarcina operatie gorev islem
    operasyon tugas elemen kegiatan aktivitas operasi proses задач* операци* работа 工序 任务 作业 作業 工程 タスク 작업 공정 งาน`),
};

export const LOG_WORDS = {
  planned:
    anyWord(`=planned =is_planned =planned_stop =planned_unplanned =planned_y* =scheduled =geplant =planificad*
    =programad* =planifie* =pianificat* =planejad* =計画 =计划 =계획`),
  cause:
    anyWord(`*cause* reason* *grund *grunde *ursache* causa* motivo* razon motif raison oorzaak orsak przyczyn* powod pricin*
    duvod =ok =oka cauza motiv neden* sebep sebebi penyebab alasan причин* 原因 理由 要因 원인 사유 สาเหตุ`),
  other: anyWord(
    'cumul* kumul* acumul* cost* kosten uptime run_time operating planned shift cycle* takt* response mtbf',
  ),
  start: anyWord(
    `${START} =from =von =desde =de =time_from =down =time_down =down_at =stopped =stopped_at =went_down occurred* 发生 発生 발생`,
  ),
  end: anyWord(
    `${END} =to =until =bis =hasta =a =time_to =up =time_up =up_at restart* resum* resolved* restored* cleared* 恢复 復旧 복구`,
  ),
  stop: anyWord('=stop =stop_time =stopp =stop_date* =stop_timestamp'),
  unit: anyWord(UNIT),
  duration:
    anyWord(`${DURATION} ${BARE_UNIT} minutes mins minuten minutos minuti seconds secs sekunden segundos secondes hours hrs
    stunden horas heures min sec =time_s =time_h down_time_s down_time_h elapsed length lost_time loss_time time_lost storungszeit stoerungszeit 故障时间 故障時間
    repair_time ttr =down_time =stillstand*zeit
    =ausfallzeit =storzeit =stoerzeit tiempo_de_par* tiempo_muerto temps_d_arret tempo_de_parada tempo_di_fermo czas_przestoju
    durus_suresi время_простоя 停机时间 停止時間 정지시간 비가동시간`),
  date: anyWord(`${DATE} day tag timestamp datetime event_time fault_time failure_time error_time alarm_time
    uhrzeit hora heure`),
  category: anyWord(`fault* failure* =stoppage =why factor down_time_code stop_code
    error* problem* issue* alarm* defect* event category type kind loss *storung* *stoerung* fehler*
    kategorie art falla* fallo* averia* categor* tipo panne* defaut* guasto falha awari* porucha ariza 故障 类型 種類 고장 유형`),
  description: anyWord(`${DESCRIPTION} ${REMARK}`),
  time: anyWord(TIME),
};

export const ORDER_WORDS = {
  quantity: anyWord(
    '=quantity =qty =count =units =menge =anzahl =stuck* =cantidad =quantite =quantita =quantidade =数量 =台数 =수량',
  ),
  options:
    anyWord(`${whole(OPTIONS)} =option*_list =option*_codes =*_options =list_of_options =features =extras
    =equipment =equipamiento =equipement* =optional =opcionais =pr_nummern`),
  other:
    anyWord(`${whole(IDENTIFIER)} =car =cars =vehicle =order =vin =ident =seq* =rank =position =pos =fahrzeug*
    =auftrag* =pedido =coche =vehiculo =commande =vehicule =voiture =ordine =veicolo =day =week =shift =schicht =turno =line
    =linie =plant =batch =lot =model* =variant* =priority =customer =kunde =color =colour *paint_colo* color_code colour_code =farbe =couleur ${whole(DATE)} ${whole(REMARK)}`),
};

export const IDENTIFIER_WORD = anyWord(`${IDENTIFIER} *code`);
