import { memoize } from '../memoize';

/**
 * The labels under which registries give each field, in lower case and without spaces or
 * punctuation. A trailing number, as in `Name Server 2`, is not part of a label.
 */
const FIELD_NAMES = {
  domain: `domain domainname domainace completedomainname nombrededominio dominio nomdedomaine domaine
    домен ドメイン名 도메인이름 域名`,
  created: `created createdon createddate createdat createdate creationdate creation creationtime
    registered registeredon registereddate registeredat registrationdate registrationtime
    registration regdate domainregistrationdate domaincreated domaincreatedon domaincreationdate
    domaincreatedate domainregistered domaindateregistered recordcreated recordcreatedon
    dateregistered datecreated dateofcreation dateofregistration dateapproved activated acivated activatedon
    activation activationdate assigned connecteddate domainrecordactivated entrycreated
    domainnamecommencementdate commencementdate originalcreated firstregistrationdate
    fechadecreacion fechadecreación fechaderegistro fechadeactivación datedecréation datedecreation
    dataderegisto datadecriação 登録年月日 接続年月日 등록일 注册时间 注册日期`,
  updated: `updated updatedon updateddate updatedate updatedat lastupdated lastupdatedon
    lastupdateddate lastupdate lastmodified lastmodifiedon lastchanged lastedited modified modifiedon
    modifieddate modificationdate changed domainlastupdated domainlastupdateddate
    domaindatelastmodified recordlastupdated recordlastupdatedon recordlastmodified recordchanged
    recordchangedon domainrecordlastupdated entryupdated datemodified dateupdated
    ultimaactualizacion últimaactualización dernièremodification 最終更新 최근정보변경일`,
  expires: `expires expireson expiresat expire expireon expiredate expired expiry expirydate
    expiration expirationdate expirationtime expdate registryexpirydate registryexpirationdate
    domainexpires domainexpirationdate domainexpirydate domaindatebilleduntil recordexpires
    recordexpireson recordexpired recordwillexpireon paidtill validuntil validtill validdate validity
    renewal renewaldate daterenewal dateexpires dateofexpiry dateofexpiration fechadevencimiento
    fechadeexpiración fechadeexpiracion fechadecorte datedexpiration datadeexpiração 有効期限 사용종료일
    到期时间 过期时间`,
  /** The registrar's own term, which counts only where the registry's is missing. */
  registrarExpires: 'registrarregistrationexpirationdate registrarexpirationdate',
  nameservers: `nameserver nameservers nserver ns dns nsname nshostname dnsname hostname dnsserver
    dnsservers domainserver domainservers domainnameservers nameserverinformation
    nameserversinformation nameserverdetails primaryserver secondaryserver primarynameserver
    secondarynameserver primarydns secondarydns primaryns secondaryns
    primaryserverhostname secondaryserverhostname thirdserverhostname fourthserverhostname
    domainserversinlistedorder nameserversinlistedorder
    nameserverinlistedorder nameserversinthelistedorder domainnameserverslistedinorder servers
    nameserverinfo servidoresdenombresdedominio servidoresdenombre 
    serveurdenoms serveursdenoms ネームサーバ 호스트이름`,
  registrar: `registrar registrarname sponsoringregistrar sponsoringregistrarorganization
    registrarorganization registrarorganizationname registrarorg currentregistrar currentregistar
    domainregistrar authorizedagency registrationserviceprovider registradopor registrador
    registrarinformation bureaudenregistrement 注册商`,
  /** Stands for the registrar where none is named. */
  creator: 'createdby createdbyregistrar registrarcreated registeredby registrarhandle registrarid',
  status: `status domainstatus state domainstate registrationstatus querystatus eppstatus domaintype
    recordstatus statusinformation flags nettype estado estatusdeldominio statut 状態 域名状态`,
  range: 'netrange inetnum inet6num autnum asnumber ipv4address networknumber',
  networkName: 'netname asname networkname',
  referral: 'registrarwhoisserver whoisserver registrarwhois referralserver refer whois',
  /** Shows that somebody holds the name. The value is never kept. */
  holder: `registrant registrantname registrantorganization registrantid registrantcontactname holder
    holderc holderofdomainname domainholder owner ownername licensee adminc titular`,
  /** Opens a block whose dates and status belong to something other than the name. */
  otherObject: `contact contactid nichdl nichdlbr person personname role organisation mntner irt route
    route6 nsset keyset nslist dslist techc zonec admincontact administrativecontact technicalcontact
    technicalcontacts billingcontact orgname custname servername`,
};

export type Field = keyof typeof FIELD_NAMES;

const FIELDS = new Map(
  Object.entries(FIELD_NAMES).flatMap(([field, names]) =>
    names.split(/\s+/).map((name) => [name, field as Field] as const),
  ),
);

export interface Label {
  /** The form in which labels are listed and compared; '' for a line that has none. */
  readonly key: string;
  readonly field: Field | undefined;
}

export const NO_LABEL: Label = { key: '', field: undefined };

export const readLabel: (text: string) => Label = memoize(
  (text) => {
    // A label may be given in two languages, as in `Estado / Status`.
    const key =
      text
        .split(' / ')
        .map(keyOf)
        .findLast((half) => FIELDS.has(half)) ?? keyOf(text);
    return { key, field: FIELDS.get(key) };
  },
  2000,
  100,
);

function keyOf(label: string): string {
  return label
    .toLowerCase()
    .replace(/^\d{1,2}[a-z]?\.|\((?!s\)|es\))[^)]*\)/g, '')
    .replace(/[\s._\-/'’()#*]+/g, '')
    .replace(/^ns\d+/, 'ns')
    .replace(/\d{1,2}$/, '');
}
